import { listUsers } from '#domain/people/users/manage'
import { usersQuery } from '#shared/schemas/users'

export default defineRoute({
  access: 'users',
  summary: 'List users',
  query: usersQuery,
  handler: ({ db, query }) => listUsers(db, query),
})
