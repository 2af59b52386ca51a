import { shipMany } from '#domain/fulfilment/packing'
import { shipManyInput } from '#shared/schemas/shipments'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const input = await parseBody(event, shipManyInput)
  return shipMany(db, user, input)
})
