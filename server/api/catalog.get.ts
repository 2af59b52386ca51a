import { showCatalogPage } from '#domain/catalog/browsing/catalog-page'
import { findProducts } from '#domain/catalog/browsing/find-products'
import { catalogQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
  summary: 'Read a list’s category and filters, with counts',
  query: catalogQuery,
  async handler({ db, query }) {
    const found = await findProducts(db, query)
    return showCatalogPage(db, found)
  },
})
