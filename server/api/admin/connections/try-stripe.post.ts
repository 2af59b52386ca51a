import { tryStripe } from '#domain/payments/keys'

export default guardedRoute('settings', async ({ db, config }) => {
  await tryStripe(db, config)
  return { ok: true }
})
