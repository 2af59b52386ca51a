import { exportAddresses } from '#domain/orders/fulfilment/packing'
import { selectionQuery } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'import-export',
  query: selectionQuery,
  handler({ event, db, query }) {
    const content = exportAddresses(db, query.ids)
    return sendDownload(event, { name: 'addresses.csv', type: CSV_TYPE, content })
  },
})
