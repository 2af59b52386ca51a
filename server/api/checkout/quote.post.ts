import { checkBusiness } from '#domain/checkout/businesses'
import { showQuote } from '#domain/checkout/quote'
import { quoteInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'shopper',
  summary: 'Price the cart for a place',
  description:
    'Without a shipping method, it takes the cheapest. If tax depends on a `region` or `postalCode` that is missing or unknown, `unknownField` names it.',
  body: quoteInput,
  repeat: 'harmless',
  async handler({ event, db, config, body }) {
    if (body.vatNumber) limitRate(event, 'vatCheck')

    const business = await checkBusiness(db, config, body, 'quote')
    return showQuote(db, cartOwner(event), body, business)
  },
})
