import { browseProducts } from '#domain/catalog/browsing/browse'
import { showCatalogPage } from '#domain/catalog/browsing/catalog-page'
import { createPacer } from '#platform/time'
import { productsQuery } from '#shared/schemas/catalog'

export default defineRoute({
  access: 'public',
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
