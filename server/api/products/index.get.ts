import { browseProducts } from '#domain/catalog/browsing/browse'
import { showCatalogPage } from '#domain/catalog/browsing/catalog-page'
import { findProducts } from '#domain/catalog/browsing/find-products'
import { productsQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
  summary: 'Search and list the products on sale',
  description:
    'A product’s `price` is the lowest that can be paid among the variants that match. Write an `option` as `Colour:Red`. `searchedFor` says that the search was loosened.',
  query: productsQuery,
  async handler({ db, query }) {
    const found = await findProducts(db, query)
    const list = await browseProducts(db, found)
    const categoryAndFilters = query.include === 'filters' ? showCatalogPage(db, found) : undefined
    return { ...list, ...categoryAndFilters }
  },
})
