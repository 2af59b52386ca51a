import { browseProducts } from '#domain/catalog/browse'
import { showCatalogPage } from '#domain/catalog/catalog-page'
import { createPacer } from '#platform/time'
import { productsQuery } from '#shared/schemas/catalog'

export default publicRoute(async ({ event, db }) => {
  const { include, ...query } = parseQuery(event, productsQuery)

  const pause = createPacer()
  const list = await browseProducts(db, query)
  await pause()

  const categoryAndFilters = include === 'filters' ? await showCatalogPage(db, query) : undefined
  return { ...list, ...categoryAndFilters }
})
