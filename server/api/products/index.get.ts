import { browseProducts } from '#domain/catalog/browsing/browse'
import { showCatalogPage } from '#domain/catalog/browsing/catalog-page'
import { createPacer } from '#platform/time'
import { productsQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
  summary: 'Search and list the products on sale',
  description:
    'A product’s `price` is the lowest that can be paid among the variants that match. Write an `option` as `Colour:Red`. `searchedFor` says that the search was loosened.',
  query: productsQuery,
  async handler({ db, query }) {
    const wantsFilters = query.include === 'filters'

    const pause = createPacer()
    const list = await browseProducts(db, query)
    if (wantsFilters) await pause()

    const categoryAndFilters = wantsFilters ? await showCatalogPage(db, query) : undefined
    return { ...list, ...categoryAndFilters }
  },
})
