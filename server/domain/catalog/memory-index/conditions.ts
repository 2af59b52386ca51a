import { chosenValuesOf } from '#shared/catalog/facets'
import type { CatalogQuery } from '#shared/schemas/catalog'
import type { ListColumn } from './columns'
import type { CatalogIndex } from './rows'

// Each filter in use gets one bit of a number, so that "which of them does this row not meet?" has a
// number as its answer, and 0 for "none". A query can use 32: vendor, tag and thirty options.

/** A query's filters, in the index's own numbers. */
export interface Conditions {
  index: CatalogIndex
  inStock: boolean
  prices: { min: number; max: number } | undefined
  /** The bits of the filters by vendor and tag, and of those by option. */
  productFilters: number
  variantFilters: number
  /** For each value, its filter's bit if it is chosen. */
  bitsByValue: Int32Array
  /** For each filter, its bit if it is in use. */
  bitsByFilter: Int32Array
}

function pricesOf({ minPrice, maxPrice }: CatalogQuery) {
  if (minPrice === undefined && maxPrice === undefined) return undefined
  return { min: minPrice ?? 0, max: maxPrice ?? Number.MAX_SAFE_INTEGER }
}

export function toConditions(index: CatalogIndex, query: CatalogQuery): Conditions {
  const { labels } = index
  const conditions = {
    index,
    inStock: query.inStock === true,
    prices: pricesOf(query),
    productFilters: 0,
    variantFilters: 0,
    bitsByValue: new Int32Array(labels.all.length),
    bitsByFilter: new Int32Array(labels.all.length),
  }

  for (const [position, [filter, values]] of [...chosenValuesOf(query)].entries()) {
    const bit = 1 << position
    if (filter.startsWith('option:')) conditions.variantFilters |= bit
    else conditions.productFilters |= bit

    const filterNumber = labels.findFilter(filter)
    if (filterNumber !== undefined) conditions.bitsByFilter[filterNumber] = bit

    const valueNumbers = values.flatMap(value => labels.findValue(filter, value) ?? [])
    for (const number of valueNumbers) conditions.bitsByValue[number] = bit
  }
  return conditions
}

function unmetBy(conditions: Conditions, filters: number, lists: ListColumn, row: number) {
  if (filters === 0) return 0

  const { values } = conditions.index.labels
  let unmet = filters
  for (let place = lists.start(row); place < lists.end(row); place++) {
    const value = values.at(lists.items.at(place))
    unmet &= ~conditions.bitsByValue[value]!
  }
  return unmet
}

/** The filters by vendor and tag for which the product has no chosen value. */
export function unmetByProduct(conditions: Conditions, row: number): number {
  return unmetBy(conditions, conditions.productFilters, conditions.index.products.labels, row)
}

/** The filters by option for which the variant has no chosen value. */
export function unmetByVariant(conditions: Conditions, row: number): number {
  return unmetBy(conditions, conditions.variantFilters, conditions.index.variants.labels, row)
}

export function meetsStockAndPrice({ index, inStock, prices }: Conditions, row: number): boolean {
  const { products, variants } = index
  if (inStock && !variants.isAvailable.at(row)) return false
  if (!prices) return true

  const price = variants.price[row]!
  if (price < prices.min || price > prices.max) return false

  // A sold-out variant's price counts only while its whole product is sold out, as on its card.
  return variants.isAvailable.at(row) === products.inStock.at(variants.productRow.at(row))
}
