import { showCart } from '#domain/cart/describe'

export default defineRoute({
  access: 'shopper',
  summary: 'Read the cart',
  description: 'A line with a `problem` is not counted or ordered.',
  handler({ event, db }) {
    const owner = cartOwner(event)
    return showCart(db, owner)
  },
})
