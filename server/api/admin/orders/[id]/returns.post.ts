import { startReturn } from '#domain/after-sales/returns/request'
import { idParams } from '#shared/schemas/common'
import { returnInput } from '#shared/schemas/returns'

export default defineRoute({
  access: 'orders:write',
  summary: 'Start a return or an exchange',
  description:
    'It is accepted at once, whatever the shop’s days and final sales. Its `reason` may also be `withdrawal`.',
  params: idParams,
  body: returnInput,
  handler: ({ db, user, params, body }) => startReturn(db, user, params.id, body),
})
