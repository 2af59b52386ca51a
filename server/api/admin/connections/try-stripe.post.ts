import { tryStripe } from '#domain/payments/credentials'

export default defineRoute({
  access: 'connections',
  summary: 'Try the Stripe key',
  repeat: 'claim',
  async handler({ db, config }) {
    await tryStripe(db, config)
    return { ok: true }
  },
})
