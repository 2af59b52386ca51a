import { keepWaiting } from '#domain/orders/manual-payments/unpaid'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  summary: 'Keep waiting for an order’s payment',
  params: idParams,
  handler({ db, user, params }) {
    return keepWaiting(db, user, params.id)
  },
})
