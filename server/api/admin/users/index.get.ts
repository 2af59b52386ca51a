import { listUsers } from '#domain/people/users'
import { usersQuery } from '#shared/schemas/users'

export default guardedRoute('users', ({ event, db }) => {
  const query = parseQuery(event, usersQuery)
  return listUsers(db, query)
})
