import { showCatalogPage } from '#domain/catalog/browsing/catalog-page'
import { catalogQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
  summary: 'Read a list’s category and filters, with counts',
  query: catalogQuery,
  handler: ({ db, query }) => showCatalogPage(db, query),
})
