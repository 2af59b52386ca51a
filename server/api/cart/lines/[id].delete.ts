import { removeItem } from '#domain/cart/changes'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'shopper',
  summary: 'Remove a line of the cart, by its id',
  params: idParams,
  handler({ event, db, params }) {
    const changed = removeItem(db, cartOwner(event), params)
    return replyWithCart(event, changed)
  },
})
