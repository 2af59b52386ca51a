import * as z from 'zod'
import { changeLine } from '#domain/cart/changes'
import { quantityInput } from '#shared/schemas/cart'
import { idParam } from '#shared/schemas/common'

export default defineRoute({
  access: 'shopper',
  summary: 'Set the quantity of a line',
  params: z.object({ variantId: idParam }),
  body: quantityInput,
  handler({ event, db, params, body }) {
    const changed = changeLine(db, cartOwner(event), params, body)
    return replyWithCart(event, changed)
  },
})
