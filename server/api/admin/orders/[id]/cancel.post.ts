import { cancelOrder } from '#domain/fulfilment/cancel'
import { cancelInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, cancelInput)
  return cancelOrder(db, user, id, input)
})
