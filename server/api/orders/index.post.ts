import { placeOrder } from '#domain/orders/place'
import { orderSummary } from '#domain/orders/show'
import { idempotencyHeader, orderInput } from '#shared/schemas/checkout'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'order')
  const input = await parseBody(event, orderInput)
  const header = parseInput(event, idempotencyHeader, { 'Idempotency-Key': getHeader(event, 'idempotency-key') })
  return orderSummary(placeOrder(db, cartOwner(event), { ...input, idempotencyKey: header['Idempotency-Key'], language: languageOf(event) }))
})
