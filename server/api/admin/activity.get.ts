import { listActivity } from '#domain/activity/log'
import { activityQuery } from '#shared/schemas/users'

export default defineRoute({
  access: 'activity',
  summary: 'List the activity log',
  query: activityQuery,
  handler: ({ db, query }) => listActivity(db, query),
})
