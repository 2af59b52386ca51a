import { correctTracking } from '#domain/fulfilment/ship'
import { trackingInput } from '#shared/schemas/shipments'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, trackingInput)
  return correctTracking(db, user, id, input)
})
