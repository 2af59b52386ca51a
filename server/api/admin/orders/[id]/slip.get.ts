import { showSlip } from '#domain/orders/fulfilment/slips'
import { idParams } from '#shared/schemas/common'
import { slipQuery } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'orders:read',
  summary: 'Read a packing slip',
  params: idParams,
  query: slipQuery,
  handler: ({ db, params, query }) => showSlip(db, params.id, query.shipment),
})
