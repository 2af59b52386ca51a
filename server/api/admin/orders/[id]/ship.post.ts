import { shipOrder } from '#domain/orders/fulfilment/ship'
import { idParams } from '#shared/schemas/common'
import { shipInput } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'orders:ship',
  summary: 'Ship an order, or a part of it',
  description:
    'Without `lines`, all that is left is shipped. The buyer is mailed. An order with nothing left gets 409, and so does one whose `version` has changed (`order_changed`).',
  params: idParams,
  body: shipInput,
  handler({ db, user, params, body }) {
    return shipOrder(db, user, params.id, body)
  },
})
