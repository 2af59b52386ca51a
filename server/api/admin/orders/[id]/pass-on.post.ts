import { passOnAgain } from '#domain/orders/refunds/stripe-requests'
import { idParams } from '#shared/schemas/common'
import { passOnInput } from '#shared/schemas/returns'

export default defineRoute({
  access: 'orders:write',
  summary: 'Send an exchange’s refund again, after it has failed',
  params: idParams,
  body: passOnInput,
  repeat: 'step',
  handler: ({ db, config, user, params, body, key }) =>
    passOnAgain(db, config, user, params.id, body, key),
})
