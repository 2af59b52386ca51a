import { shipOrder } from '#domain/orders/fulfilment/ship'
import { idParams } from '#shared/schemas/common'
import { shipInput } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'orders:write',
  params: idParams,
  body: shipInput,
  handler({ db, user, params, body }) {
    return shipOrder(db, user, params.id, body)
  },
})
