import { showStripeStatus } from '#domain/payments/keys'

export default defineRoute({
  access: 'settings',
  handler: ({ db, config }) => showStripeStatus(db, config),
})
