import { undoPayment } from '#domain/orders/manual-payments/mark-paid'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  summary: 'Undo an order’s payment',
  params: idParams,
  handler({ db, user, params }) {
    return undoPayment(db, user, params.id)
  },
})
