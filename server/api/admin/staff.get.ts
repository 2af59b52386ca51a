import { listStaff } from '#domain/team/todos'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('team:read', ({ event, db }) =>
  listStaff(db, parseQuery(event, listQuery).q),
)
