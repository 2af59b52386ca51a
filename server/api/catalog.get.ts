import { showCatalogPage } from '#domain/catalog/catalog-page'
import { catalogQuery } from '#shared/schemas/catalog'

export default publicRoute(({ event, db }) => {
  const query = parseQuery(event, catalogQuery)
  return showCatalogPage(db, query)
})
