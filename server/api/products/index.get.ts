import { browseProducts } from '#domain/catalog/browse'
import { catalogQuery } from '#shared/schemas/catalog'

export default publicRoute(({ event, db }) => {
  const query = parseQuery(event, catalogQuery)
  return browseProducts(db, query)
})
