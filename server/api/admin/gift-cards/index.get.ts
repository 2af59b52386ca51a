import { listGiftCards } from '#domain/gift-cards/list'
import { giftCardsQuery } from '#shared/schemas/gift-cards'

export default defineRoute({
  access: 'orders:write',
  summary: 'List gift cards',
  query: giftCardsQuery,
  handler: ({ db, query }) => listGiftCards(db, query),
})
