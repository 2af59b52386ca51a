import { findAnything } from '#domain/reports/search'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('dashboard:read', ({ event, db, user }) =>
  findAnything(db, user, parseQuery(event, listQuery).q),
)
