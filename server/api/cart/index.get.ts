import { showCart } from '#domain/cart/contents'

export default defineRoute({
  access: 'shopper',
  handler({ event, db }) {
    const owner = cartOwner(event)
    return showCart(db, owner)
  },
})
