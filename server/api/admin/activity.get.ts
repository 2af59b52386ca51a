import { listActivity } from '#domain/activity/log'
import { activityQuery } from '#shared/schemas/users'

export default guardedRoute('activity', ({ event, db }) =>
  listActivity(db, parseQuery(event, activityQuery)),
)
