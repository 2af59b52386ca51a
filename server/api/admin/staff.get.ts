import { listStaff } from '#domain/people/users/staff'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'team:read',
  summary: 'List whom a todo can be assigned to',
  query: listQuery,
  handler: ({ db, query }) => listStaff(db, query.q),
})
