import { undoShipment } from '#domain/orders/fulfilment/ship'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:ship',
  summary: 'Undo a shipment',
  params: idParams,
  handler({ db, user, params }) {
    return undoShipment(db, user, params.id)
  },
})
