import { markPaid } from '#domain/orders/manual-payments/mark-paid'
import { idParams } from '#shared/schemas/common'
import { payInput } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:write',
  summary: 'Record a payment of an order',
  description:
    'Without an `amount`, it is all that is due. If `expectedTotal` is not its total, the answer is 409 `total_changed`.',
  params: idParams,
  body: payInput,
  handler({ db, user, params, body }) {
    return markPaid(db, user, params.id, body)
  },
})
