import { showLinesQuote } from '#domain/order-entry/change-lines'
import { idParams } from '#shared/schemas/common'
import { linesQuoteInput } from '#shared/schemas/order-entry'

export default defineRoute({
  access: 'orders:write',
  summary: 'Price an order with other items',
  params: idParams,
  body: linesQuoteInput,
  repeat: 'harmless',
  handler({ db, params, body }) {
    return showLinesQuote(db, params.id, body)
  },
})
