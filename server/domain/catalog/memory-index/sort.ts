import quickselect from 'quickselect'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { productIdOf, type Match } from './matches'
import { NO_PRICE, type CatalogIndex } from './rows'
import { compareTexts } from '#shared/texts/text'

type Sort = NonNullable<CatalogQuery['sort']>
type Compare = (a: Match, b: Match) => number

export interface Range {
  offset: number
  limit: number
}

/** A price is the one that the card will show, which may not be the product's lowest. */
function comparisonFor(index: CatalogIndex, sort: Sort): Compare {
  const { products, variants } = index
  const idOf = (match: Match) => productIdOf(index, match)
  const priceOf = (match: Match) => variants.price[match]!
  const priceOrLeast = (match: Match) => (priceOf(match) === NO_PRICE ? -1 : priceOf(match))
  const nameOf = (match: Match) => products.sortName[variants.productRow.at(match)]!
  const ratingOf = (match: Match) => products.rating[variants.productRow.at(match)]!
  const reviewsOf = (match: Match) => products.reviewCount.at(variants.productRow.at(match))

  const comparisons: Record<Sort, Compare> = {
    newest: (a, b) => idOf(b) - idOf(a),
    price: (a, b) => priceOf(a) - priceOf(b) || idOf(a) - idOf(b),
    '-price': (a, b) => priceOrLeast(b) - priceOrLeast(a) || idOf(b) - idOf(a),
    name: (a, b) => compareTexts(nameOf(a), nameOf(b)) || idOf(a) - idOf(b),
    rating: (a, b) => ratingOf(b) - ratingOf(a) || reviewsOf(b) - reviewsOf(a) || idOf(b) - idOf(a),
  }
  return comparisons[sort]
}

/** One page of the matches, which are rearranged. Only that page is fully sorted. */
export function sortedPage(
  index: CatalogIndex,
  matches: Match[],
  sort: Sort,
  { offset, limit }: Range,
): Match[] {
  if (offset >= matches.length) return []

  const compare = comparisonFor(index, sort)
  const last = Math.min(offset + limit, matches.length) - 1

  // Each call puts one place right, with all that is smaller before it.
  quickselect(matches, last, 0, matches.length - 1, compare)
  quickselect(matches, offset, 0, last, compare)
  return matches.slice(offset, last + 1).sort(compare)
}
