import { listUsers } from '#domain/accounts/manage'
import { usersQuery } from '#shared/schemas/users'

export default guardedRoute('users', ({ event, db }) =>
  listUsers(db, parseQuery(event, usersQuery)),
)
