import { cancelOrder } from '#domain/orders/cancel'
import { idParams } from '#shared/schemas/common'
import { cancelInput } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:write',
  summary: 'Cancel an order',
  description: 'Once anything has shipped, `returned` must be true.',
  params: idParams,
  body: cancelInput,
  handler({ db, user, params, body }) {
    return cancelOrder(db, user, params.id, body)
  },
})
