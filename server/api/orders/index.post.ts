import { checkOut } from '#domain/payments/checkout'
import { idempotencyHeader, orderInput } from '#shared/schemas/checkout'

export default publicRoute(async ({ event, db, config }) => {
  limitRate(event, 'order')
  const input = await parseBody(event, orderInput)

  const headers = { 'Idempotency-Key': getHeader(event, 'idempotency-key') }
  const { 'Idempotency-Key': idempotencyKey } = parseInput(event, idempotencyHeader, headers)

  const request = {
    ...input,
    idempotencyKey,
    language: languageOf(event),
    formatCountry: formatCountryOf(event),
  }
  return checkOut(db, config, cartOwner(event), request)
})
