import { listProductCards } from '#domain/catalog/browsing/cards'
import { cardsQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
  query: cardsQuery,
  handler: ({ db, query }) => listProductCards(db, query.ids),
})
