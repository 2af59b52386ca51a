import { listProductCards } from '#domain/catalog/browsing/cards'
import { cardsQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
  summary: 'Read the cards of some products',
  query: cardsQuery,
  handler: ({ db, query }) => listProductCards(db, query.ids),
})
