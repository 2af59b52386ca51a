import { exportCustomers } from '#domain/people/customers/manage'
import { customersQuery } from '#shared/schemas/customers'

export default defineRoute({
  access: 'import-export',
  summary: 'Export customers',
  sends: 'text/csv',
  query: customersQuery,
  handler({ event, db, query }) {
    const content = exportCustomers(db, query)
    return sendDownload(event, { name: 'customers.csv', type: CSV_TYPE, content })
  },
})
