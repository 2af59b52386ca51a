import { listCustomers } from '#domain/people/customers'
import { customersQuery } from '#shared/schemas/customers'

export default guardedRoute('orders:read', ({ event, db }) => {
  const query = parseQuery(event, customersQuery)
  return listCustomers(db, query)
})
