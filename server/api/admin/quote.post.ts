import { showDeskQuote } from '#domain/desk/new-order'
import { deskQuoteInput } from '#shared/schemas/desk'

export default guardedRoute('orders:write', async ({ event, db }) => {
  const input = await parseBody(event, deskQuoteInput)
  return showDeskQuote(db, input)
})
