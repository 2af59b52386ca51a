import { shipOrder } from '#domain/fulfilment/ship'
import { shipInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const { tracking } = await parseBody(event, shipInput)
  return shipOrder(db, user, id, tracking)
})
