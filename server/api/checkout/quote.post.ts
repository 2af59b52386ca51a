import { showQuote } from '#domain/checkout/quote'
import { quoteInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'shopper',
  summary: 'Price the cart for a place',
  description:
    'Without a shipping method, it takes the cheapest. If tax depends on a `region` or `postalCode` that is missing or unknown, `unknownField` names it.',
  body: quoteInput,
  repeat: 'harmless',
  handler({ event, db, body }) {
    const owner = cartOwner(event)
    return showQuote(db, owner, body)
  },
})
