import { showStripeStatus } from '#domain/payments/credentials'

export default defineRoute({
  access: 'connections',
  summary: 'Read the state of card payments',
  handler: ({ db, config }) => showStripeStatus(db, config),
})
