import { saveStripeKeys } from '#domain/payments/keys'
import { stripeKeysInput } from '#shared/schemas/connections'

export default guardedRoute('settings', async ({ event, db, config, user }) => {
  const input = await parseBody(event, stripeKeysInput)
  return saveStripeKeys(db, config, user, input)
})
