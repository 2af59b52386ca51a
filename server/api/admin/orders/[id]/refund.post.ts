import { refundOrder } from '#domain/payments/refunds'
import { refundInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, config, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, refundInput)
  return refundOrder(db, config, user, id, input)
})
