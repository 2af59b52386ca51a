import { listActivity } from '#domain/activity/log'
import { activityQuery } from '#shared/schemas/users'

export default guardedRoute('activity', ({ event, db }) => {
  const query = parseQuery(event, activityQuery)
  return listActivity(db, query)
})
