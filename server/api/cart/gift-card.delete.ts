import { removeGiftCard } from '#domain/cart/gift-cards'
import { cartGiftCardInput } from '#shared/schemas/gift-cards'

export default defineRoute({
  access: 'shopper',
  summary: 'Take a gift card off the cart',
  description: 'Name it by its `code` or its `id`. With neither, all are taken off.',
  body: cartGiftCardInput,
  handler({ event, db, body }) {
    limitNewCarts(event)
    const changed = removeGiftCard(db, cartOwner(event), body)
    return replyWithCart(event, changed)
  },
})
