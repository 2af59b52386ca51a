import { changeAnswers } from '#domain/order-entry/change-answers'
import { idParams } from '#shared/schemas/common'
import { changeAnswersInput } from '#shared/schemas/questions'

export default defineRoute({
  access: 'orders:write',
  summary: 'Change the answers of a line that has not shipped',
  params: idParams,
  body: changeAnswersInput,
  handler: ({ db, user, params, body }) => changeAnswers(db, user, params.id, body),
})
