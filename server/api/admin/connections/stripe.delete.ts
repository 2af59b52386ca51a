import { removeStripeKeys } from '#domain/payments/credentials'

export default defineRoute({
  access: 'settings',
  handler({ db, config, user }) {
    return removeStripeKeys(db, config, user)
  },
})
