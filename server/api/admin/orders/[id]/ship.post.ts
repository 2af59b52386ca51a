import { shipOrder } from '#domain/fulfilment/ship'
import { shipInput } from '#shared/schemas/shipments'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, shipInput)
  return shipOrder(db, user, id, input)
})
