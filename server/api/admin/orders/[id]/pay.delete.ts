import { undoPayment } from '#domain/fulfilment/mark-paid'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  params: idParams,
  handler({ db, user, params }) {
    return undoPayment(db, user, params.id)
  },
})
