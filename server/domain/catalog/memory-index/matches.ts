import { meetsStockAndPrice, unmetByProduct, unmetByVariant, type Conditions } from './conditions'
import { NO_PRICE, type CatalogIndex } from './rows'

/**
 * A product passes the filters if one and the same variant meets them all. Its match is the row of
 * the first such variant, which is the one that its card shows.
 */
export type Match = number

const NO_MATCH = -1

function meetsAll(conditions: Conditions, variant: number) {
  return unmetByVariant(conditions, variant) === 0 && meetsStockAndPrice(conditions, variant)
}

function matchOf(conditions: Conditions, row: number): Match {
  const { isCurrent, firstVariant, endOfVariants } = conditions.index.products
  if (!isCurrent.at(row) || unmetByProduct(conditions, row) !== 0) return NO_MATCH

  for (let variant = firstVariant.at(row); variant < endOfVariants.at(row); variant++) {
    if (meetsAll(conditions, variant)) return variant
  }
  return NO_MATCH
}

/** The matches among some products, in their order. */
export function findMatches(conditions: Conditions, rows: Int32Array): Match[] {
  const matches: Match[] = []

  for (const row of rows) {
    const match = matchOf(conditions, row)
    if (match !== NO_MATCH) matches.push(match)
  }
  return matches
}

export function productIdOf({ products, variants }: CatalogIndex, match: Match): number {
  return products.id.at(variants.productRow.at(match))
}

/** Whether any variant of its product can be bought. */
export function isInStock({ products, variants }: CatalogIndex, match: Match): boolean {
  return products.inStock.at(variants.productRow.at(match)) === 1
}

/** Whether the product's other variants that match are offered at other prices. */
export function priceVaries(conditions: Conditions, match: Match): boolean {
  const { products, variants } = conditions.index
  const end = products.endOfVariants.at(variants.productRow.at(match))

  for (let other = match + 1; other < end; other++) {
    const price = variants.price[other]
    const isOffered = variants.isAvailable.at(other) === variants.isAvailable.at(match)
    const differs = price !== NO_PRICE && price !== variants.price[match]
    if (isOffered && differs && meetsAll(conditions, other)) return true
  }
  return false
}
