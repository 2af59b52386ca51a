import { showSlip } from '#domain/orders/slips'
import { slipQuery } from '#shared/schemas/shipments'

export default guardedRoute('orders:read', ({ event, db }) => {
  const id = idParam(event)
  const { shipment } = parseQuery(event, slipQuery)
  return showSlip(db, id, shipment)
})
