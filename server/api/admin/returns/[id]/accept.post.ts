import { acceptReturn } from '#domain/after-sales/returns/request'
import { idParams } from '#shared/schemas/common'
import { answerInput } from '#shared/schemas/returns'

export default defineRoute({
  access: 'orders:write',
  summary: 'Accept a return, and hold its exchange',
  params: idParams,
  body: answerInput,
  handler: ({ db, user, params, body }) => acceptReturn(db, user, params.id, body.answer),
})
