import { saveStripeKeys } from '#domain/payments/credentials'
import { stripeKeysInput } from '#shared/schemas/connections'

export default defineRoute({
  access: 'connections',
  summary: 'Try Stripe keys, and keep them if they work',
  body: stripeKeysInput,
  repeat: 'claim',
  handler({ db, config, user, body }) {
    return saveStripeKeys(db, config, user, body)
  },
})
