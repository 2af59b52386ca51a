import { listUsers } from '#domain/people/users'
import { usersQuery } from '#shared/schemas/users'

export default defineRoute({
  access: 'users',
  query: usersQuery,
  handler: ({ db, query }) => listUsers(db, query),
})
