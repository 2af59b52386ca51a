import { showQuote } from '#domain/checkout/quote'
import { quoteInput } from '#shared/schemas/checkout'

export default publicRoute(async ({ event, db }) => {
  const owner = cartOwner(event)
  const input = await parseBody(event, quoteInput)
  return showQuote(db, owner, input)
})
