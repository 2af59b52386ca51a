import { showCatalogPage } from '#domain/catalog/browsing/catalog-page'
import { catalogQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
  query: catalogQuery,
  handler: ({ db, query }) => showCatalogPage(db, query),
})
