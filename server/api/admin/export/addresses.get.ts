import { exportAddresses } from '#domain/orders/fulfilment/packing'
import { selectionQuery } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'orders:ship',
  summary: 'Export the addresses of orders, for labels',
  sends: 'text/csv',
  query: selectionQuery,
  handler({ event, db, query }) {
    const content = exportAddresses(db, query.ids)
    return sendDownload(event, { name: 'addresses.csv', type: CSV_TYPE, content })
  },
})
