import { saveShipping } from '#domain/pricing/shipping'
import { shippingInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, user }) =>
  saveShipping(db, user, await parseBody(event, shippingInput)),
)
