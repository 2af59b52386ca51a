import { addItem } from '#domain/cart/changes'
import { cartItemInput } from '#shared/schemas/cart'

export default defineRoute({
  access: 'shopper',
  summary: 'Add to the cart',
  body: cartItemInput,
  handler({ event, db, body }) {
    limitNewCarts(event)
    const changed = addItem(db, cartOwner(event), body)
    return replyWithCart(event, changed)
  },
})
