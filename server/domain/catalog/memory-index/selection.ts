import { chosenValuesOf } from '#shared/catalog/facets'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { Bitset, SparseBitset, WORD_SIZE } from './bitset'
import type { CatalogIndex } from './rows'

/** The variants that a query leaves, step by step. One and the same variant must meet it all. */
export interface Selection {
  index: CatalogIndex
  /** Those of its category and its search, and in stock if it asks for that. */
  listed: SparseBitset
  /** Those of them that are within its prices. */
  priced: SparseBitset
  /** For each filter in use, all that have one of its chosen values. */
  filters: Map<string, Bitset>
}

function selectListed(index: CatalogIndex, categoryId: number, inStock?: boolean) {
  const category = index.categories.get(categoryId) ?? new SparseBitset()
  const rows = category.and(index.current)
  return inStock ? rows.and(index.available) : rows
}

/** A word with a bit for each of its rows whose price is in the range. */
function pricesInRange(prices: number[], place: number, min: number, max: number) {
  const end = Math.min((place + 1) * WORD_SIZE, prices.length)
  let bits = 0

  // An `if` takes over twice as long, since the processor cannot foresee its outcome.
  for (let row = place * WORD_SIZE; row < end; row++) {
    const isInRange = Number(prices[row]! >= min) & Number(prices[row]! <= max)
    bits |= isInRange << row
  }
  return bits
}

function selectPriced(
  index: CatalogIndex,
  listed: SparseBitset,
  { minPrice, maxPrice }: CatalogQuery,
) {
  if (minPrice === undefined && maxPrice === undefined) return listed

  const min = minPrice ?? 0
  const max = maxPrice ?? Number.MAX_SAFE_INTEGER
  const { places, words } = listed.and(index.priceCounts)

  for (let i = 0; i < words.length; i++) {
    if (words[i] !== 0) words[i]! &= pricesInRange(index.prices, places[i]!, min, max)
  }
  return new SparseBitset(places, words)
}

function selectChosen({ labels, variantIds }: CatalogIndex, query: CatalogQuery) {
  const filters = new Map<string, Bitset>()

  for (const [filter, values] of chosenValuesOf(query)) {
    const chosen = values.flatMap(value => labels.find(filter, value))
    const sets = chosen.map(label => label.rows)
    filters.set(filter, Bitset.ofAny(variantIds.length, sets))
  }
  return filters
}

/** `found` is what the query's search finds, if it has one. */
export function select(
  index: CatalogIndex,
  query: CatalogQuery,
  { categoryId, found }: { categoryId: number; found?: Bitset },
): Selection {
  const ofCategory = selectListed(index, categoryId, query.inStock)
  const listed = found ? ofCategory.and(found) : ofCategory
  const priced = selectPriced(index, listed, query)
  return { index, listed, priced, filters: selectChosen(index, query) }
}

/** The variants that meet everything, or everything but one filter. */
export function matchingRows({ priced, filters }: Selection, exceptFilter?: string): SparseBitset {
  let rows = priced
  for (const [filter, chosen] of filters) {
    if (filter !== exceptFilter) rows = rows.and(chosen)
  }
  return rows
}

/** How many products the list has before it is filtered by price or by value. */
export function countListed({ index, listed }: Selection): number {
  return listed.and(index.firstOfProduct).size()
}
