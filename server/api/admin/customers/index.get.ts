import { listCustomers } from '#domain/people/customers/manage'
import { customersQuery } from '#shared/schemas/customers'

export default defineRoute({
  access: 'orders:read',
  query: customersQuery,
  handler: ({ db, query }) => listCustomers(db, query),
})
