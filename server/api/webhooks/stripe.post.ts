import { receiveEvent } from '#domain/payments/webhook'
import { LIMITS } from '#shared/limits'

export default publicRoute(async ({ event, db }) => {
  await receiveEvent(
    db,
    useShop().config,
    await readBytes(event, LIMITS.jsonBytes),
    getHeader(event, 'stripe-signature'),
  )
  return { received: true }
})
