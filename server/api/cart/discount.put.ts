import { setDiscountCode } from '#domain/cart/changes'
import { discountCodeInput } from '#shared/schemas/cart'

export default defineRoute({
  access: 'shopper',
  summary: 'Put a discount code on the cart',
  rateLimit: 'discount',
  body: discountCodeInput,
  handler({ event, db, body }) {
    const changed = setDiscountCode(db, cartOwner(event), body.code)
    return replyWithCart(event, changed)
  },
})
