import { shipOrder } from '#domain/orders/fulfilment/ship'
import { idParams } from '#shared/schemas/common'
import { shipInput } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'orders:ship',
  summary: 'Ship an order, or a part of it',
  description:
    'Without `lines`, all that is left is shipped. The buyer is mailed. It also ships an order that is unpaid, withdrawn or disputed, so look first and send the `version` that you saw. The codes of a 409 are `order_changed`, `order_shipped`, `order_cancelled`, `nothing_to_ship` and `ship_too_many`.',
  params: idParams,
  body: shipInput,
  handler({ db, user, params, body }) {
    return shipOrder(db, user, params.id, body)
  },
})
