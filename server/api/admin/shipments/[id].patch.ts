import { correctTracking } from '#domain/orders/fulfilment/ship'
import { idParams } from '#shared/schemas/common'
import { trackingInput } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'orders:ship',
  summary: 'Correct a shipment’s tracking',
  params: idParams,
  body: trackingInput,
  handler({ db, user, params, body }) {
    return correctTracking(db, user, params.id, body)
  },
})
