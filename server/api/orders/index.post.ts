import { writeTogether } from '#platform/data-folder'
import { placeOrder } from '#domain/checkout/place-order'
import { orderSummary } from '#domain/orders/show'
import { paymentUrl } from '#domain/payments/checkout'
import { idempotencyHeader, orderInput } from '#shared/schemas/checkout'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'order')
  const { config } = useShop()
  const input = await parseBody(event, orderInput)
  const { 'Idempotency-Key': idempotencyKey } = parseInput(event, idempotencyHeader, {
    'Idempotency-Key': getHeader(event, 'idempotency-key'),
  })
  const request = {
    ...input,
    idempotencyKey,
    language: languageOf(event),
    cardsOffered: Boolean(config.stripe),
  }
  const order = await writeTogether(db, () => placeOrder(db, cartOwner(event), request))
  return { ...orderSummary(order), paymentUrl: await paymentUrl(db, config, order) }
})
