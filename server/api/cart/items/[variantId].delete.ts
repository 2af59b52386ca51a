import * as z from 'zod'
import { removeItem } from '#domain/cart/changes'
import { idParam } from '#shared/schemas/common'

export default defineRoute({
  access: 'shopper',
  summary: 'Remove a line of the cart',
  params: z.object({ variantId: idParam }),
  handler({ event, db, params }) {
    const changed = removeItem(db, cartOwner(event), params)
    return replyWithCart(event, changed)
  },
})
