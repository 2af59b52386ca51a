import { declineReturn } from '#domain/after-sales/returns/request'
import { idParams } from '#shared/schemas/common'
import { answerInput } from '#shared/schemas/returns'

export default defineRoute({
  access: 'orders:write',
  summary: 'Decline a return',
  params: idParams,
  body: answerInput,
  handler: ({ db, user, params, body }) => declineReturn(db, user, params.id, body.answer),
})
