import { removeStripeKeys } from '#domain/payments/credentials'

export default defineRoute({
  access: 'connections',
  summary: 'Forget the Stripe keys',
  handler({ db, config, user }) {
    return removeStripeKeys(db, config, user)
  },
})
