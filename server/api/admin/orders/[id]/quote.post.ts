import { showLinesQuote } from '#domain/desk/change-lines'
import { idParams } from '#shared/schemas/common'
import { linesQuoteInput } from '#shared/schemas/desk'

export default defineRoute({
  access: 'orders:write',
  params: idParams,
  body: linesQuoteInput,
  repeat: 'harmless',
  handler({ db, params, body }) {
    return showLinesQuote(db, params.id, body)
  },
})
