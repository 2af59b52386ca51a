import { removeStripeKeys } from '#domain/payments/keys'

export default defineRoute({
  access: 'settings',
  handler({ db, config, user }) {
    return removeStripeKeys(db, config, user)
  },
})
