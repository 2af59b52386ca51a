import { saveShipping } from '#domain/settings/shipping'
import { shippingInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, user }) =>
  saveShipping(db, user, await parseBody(event, shippingInput)),
)
