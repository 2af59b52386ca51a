import { undoShipment } from '#domain/orders/fulfilment/ship'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  params: idParams,
  handler({ db, user, params }) {
    return undoShipment(db, user, params.id)
  },
})
