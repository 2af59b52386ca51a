import type { Db } from '#db/client'
import { notFound } from '#platform/errors'
import { offsetOf, type ListPage } from '#platform/lists'
import { createPacer } from '#platform/time'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { listProductCards, type ProductCard } from './cards'
import { findCategoryBySlug, type Category } from '../categories'
import { countListings, findListings, type ListingsQuery } from './find-listings'
import { WHOLE_CATALOG } from './listings'
import { findLooseReading, findsProduct } from '../search/loose-search'
import { countMissedSearch } from '../search/missed-searches'
import { toSearchExpression } from '../search/terms'
import { filtersByVariant, findMatches, narrowCards } from './variant-filters'

interface CatalogPage extends ListPage<ProductCard> {
  /** What was looked for, if the exact words found nothing and these did. */
  searchedFor: string | null
}

/** What a query finds before any filter by variant. */
interface Found {
  listings: ListingsQuery
  total: number
  searchedFor: string | null
  /** Its words find nothing in the whole shop, however they are read. */
  isMissed: boolean
}

export function categoryOf(db: Db, { category: slug }: CatalogQuery): Category | undefined {
  if (!slug) return undefined

  const category = findCategoryBySlug(db, slug)
  if (!category) throw notFound('category_not_found')
  return category
}

/** A word that the shop knows is never corrected, even if this category has nothing for it. */
export async function searchCatalog(db: Db, query: CatalogQuery): Promise<Found> {
  const { q, inStock, sort } = query
  const categoryId = categoryOf(db, query)?.id ?? WHOLE_CATALOG
  const searchExpression = toSearchExpression(q)

  const pause = createPacer()
  const listings = { q, inStock, sort, categoryId, searchExpression }
  const total = countListings(db, listings)
  const exact = { listings, total, searchedFor: null, isMissed: false }
  await pause()
  if (total > 0 || searchExpression === '') return exact

  const isNarrowed = categoryId !== WHOLE_CATALOG || inStock
  if (isNarrowed && findsProduct(db, searchExpression)) return exact
  await pause()

  const reading = await findLooseReading(db, q)
  if (!reading) return { ...exact, isMissed: true }

  const loose = { ...listings, searchExpression: reading.expression }
  const looseTotal = countListings(db, loose)
  await pause()
  return { ...exact, listings: loose, total: looseTotal, searchedFor: reading.label }
}

async function readPage(db: Db, { listings, total }: Found, query: CatalogQuery) {
  const ids = await findListings(db, listings, {
    total,
    offset: offsetOf(query),
    limit: query.pageSize,
  })
  return { items: listProductCards(db, ids), total }
}

/** Sorts by the price that the card will show, which may not be the product's lowest. */
function sortByPrice(matches: { price: number | null }[], direction: 1 | -1) {
  const rankOf = (price: number | null) =>
    price === null ? Number.MAX_SAFE_INTEGER : direction * price
  matches.sort((a, b) => rankOf(a.price) - rankOf(b.price))
}

async function readFilteredPage(db: Db, { listings, total }: Found, query: CatalogQuery) {
  // The order by price is made below, so any order will do here.
  const isByPrice = query.sort === 'price' || query.sort === '-price'
  const sort = isByPrice ? 'newest' : query.sort

  const pause = createPacer()
  const productIds = await findListings(db, { ...listings, sort }, { total })
  await pause()

  const matches = await findMatches(db, productIds, query)
  if (query.sort === 'price') sortByPrice(matches, 1)
  if (query.sort === '-price') sortByPrice(matches, -1)

  const offset = offsetOf(query)
  const ids = matches.slice(offset, offset + query.pageSize).map(match => match.id)
  const items = await narrowCards(db, listProductCards(db, ids), query)
  return { items, total: matches.length }
}

/** One page of the catalogue as shoppers search, filter and sort it. */
export async function browseProducts(db: Db, query: CatalogQuery): Promise<CatalogPage> {
  const found = await searchCatalog(db, query)
  if (found.isMissed) countMissedSearch(query.q)

  const { items, total } = filtersByVariant(query)
    ? await readFilteredPage(db, found, query)
    : await readPage(db, found, query)

  const { page, pageSize } = query
  return { items, total, page, pageSize, searchedFor: found.searchedFor }
}
