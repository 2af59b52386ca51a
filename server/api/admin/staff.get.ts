import { listStaff } from '#domain/todos/team'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('team:read', ({ event, db }) =>
  listStaff(db, parseQuery(event, listQuery).q),
)
