import { handleWebhook } from '#domain/payments/webhook'
import { LIMITS } from '#shared/limits'

export default publicRoute(async ({ event, db, config }) => {
  // The signature covers the exact bytes, so the body is not parsed here.
  const body = await readBytes(event, LIMITS.jsonBytes)
  const signature = getHeader(event, 'stripe-signature')

  await handleWebhook(db, config, body, signature)
  return { received: true }
})
