import { showReturnQuote } from '#domain/after-sales/returns/outcome'
import { idParams } from '#shared/schemas/common'
import { receiveInput } from '#shared/schemas/returns'

export default defineRoute({
  access: 'orders:ship',
  summary: 'Work out what receiving a return would come to',
  params: idParams,
  body: receiveInput,
  repeat: 'harmless',
  handler: ({ db, params, body }) => showReturnQuote(db, params.id, body),
})
