import { countBits, lowestBit, rowAt, SparseBitset, WORD_SIZE, type Bitset } from './bitset'
import { NO_PRICE, type CatalogIndex } from './rows'

// Filters find variants, and a list shows products. A product's match is the first of its variants
// that was found, which is the one that its card shows.

const HIGHEST_BIT = 1 << 31
const NO_ROW = -1

/**
 * Of the bits of each product in a word, keeps the lowest. Subtracting 1 from a number clears its
 * lowest bit, and this does so for all the products at once. Each one's last bit is set first, so
 * that none borrows from the next.
 */
function firstOfEachProduct(bits: number, firstBits: number) {
  const starts = firstBits | 1
  const ends = (starts >>> 1) | HIGHEST_BIT
  return bits & ~((bits | ends) - starts)
}

/** Whether a word's lowest bit is of the same product as `earlierRow`, which is in an earlier word. */
function continuesProduct(index: CatalogIndex, place: number, bits: number, earlierRow: number) {
  const beforeFirstProduct = lowestBit(index.firstOfProduct.words[place]!) - 1
  if (earlierRow === NO_ROW || (bits & beforeFirstProduct) === 0) return false
  return index.productIds[earlierRow] === index.productIds[place * WORD_SIZE]
}

/** One row for each product that has a variant among the rows. */
export function findMatches(index: CatalogIndex, rows: SparseBitset): SparseBitset {
  const words = rows.words.slice()
  let lastRow = NO_ROW

  for (let i = 0; i < words.length; i++) {
    const place = rows.places[i]!
    const bits = words[i]!
    if (bits === 0) continue

    words[i] = firstOfEachProduct(bits, index.firstOfProduct.words[place]!)
    if (continuesProduct(index, place, bits, lastRow)) words[i]! ^= lowestBit(bits)
    lastRow = rowAt(place, bits)
  }
  return new SparseBitset(rows.places, words)
}

export function matchOfProduct(
  index: CatalogIndex,
  matches: SparseBitset,
  id: number,
): number | undefined {
  const end = index.endRowsById[id] ?? 0

  for (let row = index.firstRowsById[id] ?? 0; row < end; row++) {
    if (matches.has(row)) return row
  }
  return undefined
}

/** How many matches the rows that are in both sets have, without making a set of them. */
export function countMatches(index: CatalogIndex, sparse: SparseBitset, within: Bitset): number {
  const { places, words } = sparse
  let count = 0
  let lastRow = NO_ROW

  for (let i = 0; i < words.length; i++) {
    const place = places[i]!
    const bits = words[i]! & within.words[place]!
    if (bits === 0) continue

    count += countBits(firstOfEachProduct(bits, index.firstOfProduct.words[place]!))
    if (continuesProduct(index, place, bits, lastRow)) count--
    lastRow = rowAt(place, bits)
  }
  return count
}

/** Whether the product's other variants among the rows are offered at other prices. */
export function priceVaries(index: CatalogIndex, rows: SparseBitset, match: number): boolean {
  const { productIds, prices, available } = index

  for (let other = match + 1; productIds[other] === productIds[match]; other++) {
    const isOffered = rows.has(other) && available.has(other) === available.has(match)
    if (isOffered && prices[other] !== NO_PRICE && prices[other] !== prices[match]) return true
  }
  return false
}
