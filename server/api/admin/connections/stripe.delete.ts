import { removeStripeKeys } from '#domain/payments/keys'

export default guardedRoute('settings', ({ db, config, user }) => {
  return removeStripeKeys(db, config, user)
})
