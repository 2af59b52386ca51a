import { exportCustomers } from '#domain/people/customers'
import { customersQuery } from '#shared/schemas/customers'

export default guardedRoute('import-export', ({ event, db }) => {
  const query = parseQuery(event, customersQuery)
  const content = exportCustomers(db, query)
  return sendDownload(event, { name: 'customers.csv', type: CSV_TYPE, content })
})
