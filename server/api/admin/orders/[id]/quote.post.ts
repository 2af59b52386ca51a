import { showChangeQuote } from '#domain/after-sales/exchanges/swap-quote'
import { idParams } from '#shared/schemas/common'
import { linesQuoteInput } from '#shared/schemas/order-entry'

export default defineRoute({
  access: 'orders:write',
  summary: 'Price an order with other items',
  params: idParams,
  body: linesQuoteInput,
  repeat: 'harmless',
  handler({ db, params, body }) {
    return showChangeQuote(db, params.id, body)
  },
})
