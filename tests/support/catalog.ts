import { browseProducts } from '#domain/catalog/browsing/browse'
import { findProducts } from '#domain/catalog/browsing/find-products'
import { catalogQuery } from '#shared/schemas/catalog'

/** One page of the catalogue, for a query as an address would give it. */
export async function browse(db, query = {}) {
  const found = await findProducts(db, catalogQuery.parse(query))
  return browseProducts(db, found)
}

export async function names(db, query) {
  const { items } = await browse(db, query)
  return items.map(item => item.name)
}
