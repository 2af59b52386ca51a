import quickselect from 'quickselect'
import type { CatalogQuery } from '#shared/schemas/catalog'
import type { Bitset } from './bitset'
import { NO_PRICE, type CatalogIndex } from './rows'
import { compareTexts } from '#shared/texts/text'

type Sort = NonNullable<CatalogQuery['sort']>
type Compare = (a: number, b: number) => number

export interface Range {
  offset: number
  limit: number
}

/** A price is the one that the card will show, which may not be the product's lowest. */
function comparisonFor({ productIds, productsById, prices }: CatalogIndex, sort: Sort): Compare {
  const oldestFirst: Compare = (a, b) => productIds[a]! - productIds[b]!
  const newestFirst: Compare = (a, b) => productIds[b]! - productIds[a]!
  const priceOrLeast = (match: number) => (prices[match] === NO_PRICE ? -1 : prices[match]!)
  const productOf = (match: number) => productsById[productIds[match]!]!

  const comparisons: Record<Sort, Compare> = {
    newest: newestFirst,
    price: (a, b) => prices[a]! - prices[b]! || oldestFirst(a, b),
    '-price': (a, b) => priceOrLeast(b) - priceOrLeast(a) || newestFirst(a, b),
    name: (a, b) => compareTexts(productOf(a).sortName, productOf(b).sortName) || oldestFirst(a, b),
    rating: (a, b) =>
      productOf(b).rating - productOf(a).rating ||
      productOf(b).reviewCount - productOf(a).reviewCount ||
      newestFirst(a, b),
  }
  return comparisons[sort]
}

/** Drops all but the first so many, without sorting them. The last of those ends up in its place. */
function keepFirst(matches: number[], count: number, compare: Compare) {
  quickselect(matches, count - 1, 0, matches.length - 1, compare)
  matches.length = count
}

/** The first so many matches, unsorted. Most of the others take one comparison to turn away. */
function findFirst(matches: Bitset, count: number, compare: Compare) {
  const kept: number[] = []
  let cutOff: number | undefined

  for (const match of matches.rows()) {
    if (cutOff !== undefined && compare(match, cutOff) > 0) continue

    kept.push(match)
    if (kept.length < 2 * count) continue
    keepFirst(kept, count, compare)
    cutOff = kept.at(-1)
  }

  if (kept.length > count) keepFirst(kept, count, compare)
  return kept
}

/** One page of the matches. Only that page is fully sorted. */
export function sortedPage(
  index: CatalogIndex,
  matches: Bitset,
  sort: Sort,
  { offset, limit }: Range,
): number[] {
  const compare = comparisonFor(index, sort)
  const first = findFirst(matches, offset + limit, compare)
  if (offset >= first.length) return []

  quickselect(first, offset, 0, first.length - 1, compare)
  return first.slice(offset).sort(compare)
}
