import { requestNotice } from '#domain/cart/stock-requests'
import { stockRequestInput } from '#shared/schemas/stock'

export default defineRoute({
  access: 'public',
  summary: 'Ask to be told when a variant is back in stock',
  rateLimit: 'stockRequest',
  body: stockRequestInput,
  repeat: 'harmless',
  handler({ event, db, body }) {
    return requestNotice(db, body, languageOf(event))
  },
})
