import { listUsers } from '#domain/people/users'
import { usersQuery } from '#shared/schemas/users'

export default guardedRoute('users', ({ event, db }) =>
  listUsers(db, parseQuery(event, usersQuery)),
)
