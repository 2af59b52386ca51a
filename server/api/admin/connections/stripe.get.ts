import { showStripeStatus } from '#domain/payments/keys'

export default guardedRoute('settings', ({ db, config }) => {
  return showStripeStatus(db, config)
})
