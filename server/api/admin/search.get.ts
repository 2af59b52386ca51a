import { findAnything } from '#domain/palette'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('dashboard:read', ({ event, db, user }) =>
  findAnything(db, user, parseQuery(event, listQuery).q),
)
