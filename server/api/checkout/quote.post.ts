import { showQuote } from '#domain/checkout/quote'
import { quoteInput } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'shopper',
  body: quoteInput,
  repeat: 'harmless',
  handler({ event, db, body }) {
    const owner = cartOwner(event)
    return showQuote(db, owner, body)
  },
})
