import { markPaid } from '#domain/fulfilment/mark-paid'
import { payInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, payInput)
  return markPaid(db, user, id, input)
})
