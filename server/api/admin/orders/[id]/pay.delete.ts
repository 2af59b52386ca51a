import { undoPayment } from '#domain/orders/manual-payments/undo-payment'
import { idParams } from '#shared/schemas/common'
import { seenPaidQuery } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:write',
  summary: 'Undo the last payment that staff have recorded',
  params: idParams,
  query: seenPaidQuery,
  handler({ db, user, params, query }) {
    return undoPayment(db, user, params.id, query)
  },
})
