import { handleWebhook } from '#domain/payments/webhook'
import { LIMITS } from '#shared/limits'

export default defineRoute({
  access: 'public',
  summary: 'Take a signed event from Stripe',
  accepts: 'application/json',
  repeat: 'harmless',
  async handler({ event, db, config }) {
    // The signature covers the exact bytes, so the body is not parsed here.
    const body = await readBytes(event, LIMITS.jsonBytes)
    const signature = getHeader(event, 'stripe-signature')

    await handleWebhook(db, config, body, signature)
    return { received: true }
  },
})
