import { receiveReturn } from '#domain/after-sales/returns/receive'
import { ShopError } from '#platform/errors'
import { can } from '#shared/permissions'
import { idParams } from '#shared/schemas/common'
import { receiveInput } from '#shared/schemas/returns'

export default defineRoute({
  access: 'orders:ship',
  summary: 'Receive a return',
  description:
    'It restocks, refunds and places the exchange’s order. `fee` and `shipping` need `orders:write`.',
  params: idParams,
  body: receiveInput,
  repeat: 'step',
  handler({ db, config, user, params, body, key }) {
    const setsMoney = body.fee !== undefined || body.shipping !== undefined
    if (setsMoney && !can(user, 'orders:write'))
      throw new ShopError('forbidden', 'forbidden', { permission: 'orders:write' })

    return receiveReturn(db, config, user, params.id, body, key)
  },
})
