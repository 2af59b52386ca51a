import { showDeskQuote } from '#domain/desk/new-order'
import { deskQuoteInput } from '#shared/schemas/desk'

export default defineRoute({
  access: 'orders:write',
  body: deskQuoteInput,
  repeat: 'harmless',
  handler({ db, body }) {
    return showDeskQuote(db, body)
  },
})
