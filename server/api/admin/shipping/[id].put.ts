import { saveShippingMethod } from '#domain/pricing/shipping'
import { shippingInput } from '#shared/schemas/shipping'

export default guardedRoute('settings', async ({ event, db, user }) => {
  const input = await parseBody(event, shippingInput)
  const id = idParam(event)
  return saveShippingMethod(db, user, input, id)
})
