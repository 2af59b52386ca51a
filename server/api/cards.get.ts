import { listProductCards } from '#domain/catalog/cards'
import { cardsQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
  query: cardsQuery,
  handler: ({ db, query }) => listProductCards(db, query.ids),
})
