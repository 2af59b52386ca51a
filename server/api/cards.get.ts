import { cardsFor } from '#domain/catalog/cards'
import { cardsQuery } from '#shared/schemas/catalog'

export default publicRoute(({ event, db }) =>
  cardsFor(
    db,
    parseQuery(event, cardsQuery).ids.map(id => ({ id })),
  ),
)
