import { showBalance } from '#domain/gift-cards/cards'
import { giftCardCodeInput } from '#shared/schemas/gift-cards'

export default defineRoute({
  access: 'public',
  summary: 'Look up a gift card’s balance',
  description: 'A card that has expired or is disabled has a `balance` of 0. Its `state` says so.',
  rateLimit: 'giftCard',
  body: giftCardCodeInput,
  repeat: 'harmless',
  handler: ({ db, body }) => showBalance(db, body.code),
})
