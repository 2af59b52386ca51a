import quickselect from 'quickselect'
import type { CatalogQuery } from '#shared/schemas/catalog'
import { compareTexts } from '#shared/texts/text'
import type { SparseBitset } from './bitset'
import { NO_PRICE, type CatalogIndex } from './rows'

type Sort = NonNullable<CatalogQuery['sort']>
type Compare = (a: number, b: number) => number

interface Order {
  /** The lower its key, the earlier a match comes. */
  keyOf: (match: number) => number
  amongEquals: Compare
}

export interface Range {
  offset: number
  limit: number
}

/** One match in so many is looked at, to guess at which key a page ends. */
const SAMPLE_EVERY = 16

/** A price is the one that the card will show, which may not be the product's lowest. */
function orderOf({ productIds, productsById, prices }: CatalogIndex, sort: Sort): Order {
  const oldestFirst: Compare = (a, b) => productIds[a]! - productIds[b]!
  const newestFirst: Compare = (a, b) => productIds[b]! - productIds[a]!
  const productOf = (match: number) => productsById[productIds[match]!]!
  const nameOf = (match: number) => productOf(match).sortName

  const orders: Record<Sort, Order> = {
    newest: { keyOf: match => -productIds[match]!, amongEquals: newestFirst },
    price: { keyOf: match => prices[match]!, amongEquals: oldestFirst },
    '-price': {
      keyOf: match => (prices[match] === NO_PRICE ? NO_PRICE : -prices[match]!),
      amongEquals: newestFirst,
    },
    name: {
      keyOf: match => nameOf(match).charCodeAt(0) || 0,
      amongEquals: (a, b) => compareTexts(nameOf(a), nameOf(b)) || oldestFirst(a, b),
    },
    rating: {
      keyOf: match => -productOf(match).rating,
      amongEquals: (a, b) =>
        productOf(b).reviewCount - productOf(a).reviewCount || newestFirst(a, b),
    },
  }
  return orders[sort]
}

/** A key that somewhat more than `count` of the matches are likely to be within. */
function guessLastKey(matches: Int32Array, count: number, { keyOf }: Order) {
  const sample = new Float64Array(Math.floor(matches.length / SAMPLE_EVERY))
  for (let i = 0; i < sample.length; i++) sample[i] = keyOf(matches[i * SAMPLE_EVERY]!)

  const expectedPlace = count / SAMPLE_EVERY
  const placeWithRoom = Math.ceil(1.5 * expectedPlace) + 4
  return sample.sort()[placeWithRoom] ?? Infinity
}

/** Some matches that include the first `count`. After a wrong guess, they are all of them. */
function findCandidates(matches: Int32Array, count: number, order: Order) {
  const lastKey = guessLastKey(matches, count, order)
  const candidates: number[] = []

  for (const match of matches) {
    if (order.keyOf(match) <= lastKey) candidates.push(match)
  }
  return candidates.length >= count ? candidates : Array.from(matches)
}

/** One page of the matches. Only that page is fully sorted. */
export function sortedPage(
  index: CatalogIndex,
  matches: SparseBitset,
  sort: Sort,
  { offset, limit }: Range,
): number[] {
  const order = orderOf(index, sort)
  const compare: Compare = (a, b) => order.keyOf(a) - order.keyOf(b) || order.amongEquals(a, b)

  const candidates = findCandidates(matches.rows(), offset + limit, order)
  const last = Math.min(offset + limit, candidates.length) - 1
  if (offset > last) return []

  // Each call puts one place right, with all that comes earlier before it.
  quickselect(candidates, last, 0, candidates.length - 1, compare)
  quickselect(candidates, offset, 0, last, compare)
  return candidates.slice(offset, last + 1).sort(compare)
}
