import { checkOut } from '#domain/payments/checkout'
import { orderInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'shopper',
  rateLimit: 'order',
  body: orderInput,
  repeat: 'step',
  requiresKey: 'header',
  handler({ event, db, config, body, key }) {
    const request = { ...body, language: languageOf(event), formatCountry: formatCountryOf(event) }
    return checkOut(db, config, cartOwner(event), request, key)
  },
})
