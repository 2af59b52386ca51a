import { markRepaid } from '#domain/orders/manual-payments/mark-paid'
import { idParams } from '#shared/schemas/common'
import { seenPaidInput } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:write',
  summary: 'Record that an overpayment has been sent back',
  params: idParams,
  body: seenPaidInput,
  handler: ({ db, user, params, body }) => markRepaid(db, user, params.id, body),
})
