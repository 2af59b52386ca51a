import { showPacking } from '#domain/fulfilment/packing'
import { selectionQuery } from '#shared/schemas/shipments'

export default guardedRoute('orders:read', ({ event, db }) => {
  const { ids } = parseQuery(event, selectionQuery)
  return showPacking(db, ids)
})
