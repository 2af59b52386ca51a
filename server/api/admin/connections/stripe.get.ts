import { showStripeStatus } from '#domain/payments/credentials'

export default defineRoute({
  access: 'settings',
  handler: ({ db, config }) => showStripeStatus(db, config),
})
