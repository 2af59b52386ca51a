import { tryStripe } from '#domain/payments/credentials'

export default defineRoute({
  access: 'settings',
  repeat: 'claim',
  async handler({ db, config }) {
    await tryStripe(db, config)
    return { ok: true }
  },
})
