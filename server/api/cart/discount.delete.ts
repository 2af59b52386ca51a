import { setDiscountCode } from '#domain/cart/changes'

export default defineRoute({
  access: 'shopper',
  summary: 'Take the discount code off the cart',
  handler({ event, db }) {
    limitNewCarts(event)
    const changed = setDiscountCode(db, cartOwner(event), null)
    return replyWithCart(event, changed)
  },
})
