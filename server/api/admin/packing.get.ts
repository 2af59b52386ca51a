import { showPacking } from '#domain/orders/fulfilment/packing'
import { selectionQuery } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'orders:read',
  summary: 'Read the slips and the pick list of many orders',
  query: selectionQuery,
  handler: ({ db, query }) => showPacking(db, query.ids),
})
