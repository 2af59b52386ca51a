import { addGiftCard } from '#domain/cart/gift-cards'
import { giftCardCodeInput } from '#shared/schemas/gift-cards'

export default defineRoute({
  access: 'shopper',
  summary: 'Put a gift card on the cart',
  description: 'A cart can have several. They pay in turn when the order is placed.',
  rateLimit: 'giftCard',
  body: giftCardCodeInput,
  handler({ event, db, body }) {
    const changed = addGiftCard(db, cartOwner(event), body.code)
    return replyWithCart(event, changed)
  },
})
