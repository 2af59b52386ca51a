import { refundOrder } from '#domain/orders/refunds/stripe-requests'
import { idParams } from '#shared/schemas/common'
import { refundInput } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:write',
  summary: 'Refund an order, or a part of it',
  description:
    'Name `lines` and `shipping`, or else an `amount`. It goes to the gift cards that paid first. Of a gift card that was bought, only what is unspent is refunded.',
  params: idParams,
  body: refundInput,
  repeat: 'step',
  requiresKey: 'headerOrBody',
  handler({ db, config, user, params, body, key }) {
    return refundOrder(db, config, user, params.id, body, key!)
  },
})
