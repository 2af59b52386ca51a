import { isVatNumber } from '#domain/checkout/vat-number'
import { vatNumberQuery } from '#shared/schemas/checkout'

export default publicRoute(async ({ event }) => {
  const { vatNumber, country } = parseQuery(event, vatNumberQuery)
  return { isValid: await isVatNumber(vatNumber, country) }
})
