import { swapLines } from '#domain/after-sales/exchanges/swap'
import { idParams } from '#shared/schemas/common'
import { linesInput } from '#shared/schemas/order-entry'

export default defineRoute({
  access: 'orders:write',
  summary: 'Change a paid order that has not left',
  description:
    '`items` are all that is to be sent. They become a new order, which this one pays for. The answer is that order.',
  params: idParams,
  body: linesInput,
  repeat: 'step',
  handler: ({ db, config, user, params, body, key }) =>
    swapLines(db, config, user, params.id, body, key),
})
