import { listProductCards } from '#domain/catalog/cards'
import { cardsQuery } from '#shared/schemas/catalog'

export default publicRoute(({ event, db }) => {
  const { ids } = parseQuery(event, cardsQuery)
  return listProductCards(db, ids)
})
