import { browseProducts } from '#domain/catalog/browsing/browse'
import { catalogQuery } from '#shared/schemas/catalog'

/** One page of the catalogue, for a query as an address would give it. */
export function browse(db, query = {}) {
  return browseProducts(db, catalogQuery.parse(query))
}

export async function names(db, query) {
  const { items } = await browse(db, query)
  return items.map(item => item.name)
}
