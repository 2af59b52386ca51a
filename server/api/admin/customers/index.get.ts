import { listCustomers } from '#domain/people/customers/manage'
import { customersQuery } from '#shared/schemas/customers'

export default defineRoute({
  access: 'customers:read',
  summary: 'List customers',
  description: 'To follow changes, use `updatedSince`, and next time the answer’s `asOf`.',
  query: customersQuery,
  handler: ({ db, query }) => listCustomers(db, query),
})
