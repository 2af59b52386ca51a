import { showStaffQuote } from '#domain/order-entry/new-order'
import { staffQuoteInput } from '#shared/schemas/order-entry'

export default defineRoute({
  access: 'orders:write',
  summary: 'Price an order that staff enter',
  body: staffQuoteInput,
  repeat: 'harmless',
  handler({ db, config, body }) {
    return showStaffQuote(db, config, body)
  },
})
