import { checkOut } from '#domain/payments/checkout'
import { orderInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'shopper',
  summary: 'Order the cart',
  description:
    'Nothing is placed after 409 `out_of_stock`, 409 `total_changed` (which has the new `totals`, and comes too if a gift card no longer pays its part), 409 `shop_paused`, 400 `region_unknown` or 400 `postal_code_unknown`.',
  rateLimit: 'order',
  body: orderInput,
  repeat: 'step',
  requiresKey: 'header',
  handler({ event, db, config, body, key }) {
    const request = { ...body, language: languageOf(event), formatCountry: formatCountryOf(event) }
    return checkOut(db, config, cartOwner(event), request, key)
  },
})
