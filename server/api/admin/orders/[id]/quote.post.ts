import { showLinesQuote } from '#domain/desk/change-lines'
import { linesQuoteInput } from '#shared/schemas/desk'

export default guardedRoute('orders:write', async ({ event, db }) => {
  const id = idParam(event)
  const input = await parseBody(event, linesQuoteInput)
  return showLinesQuote(db, id, input)
})
