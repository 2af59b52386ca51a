import type { Db } from '#db/client'
import { createPacer } from '#platform/time'
import type { SparseBitset } from '../memory-index/bitset'
import { matchOfProduct } from '../memory-index/matches'
import type { CatalogIndex } from '../memory-index/rows'
import { sortedPage, type Range } from '../memory-index/sort'
import { findIdsByName, findIdsBySku, rankIds } from '../search/find-ids'

interface Search {
  typed: string
  expression: string
  /** How many products have the words, before any filter. */
  foundCount: number
  index: CatalogIndex
  matches: SparseBitset
  total: number
}

/** Ranking takes a while for each match, and says little once there are this many. */
const MAX_RANKED_MATCHES = 1000

/** How many names are read at first for each product that is needed. Some will not be on offer. */
const NAMES_PER_PRODUCT = 3

/** The matches of some products, in their order. */
function matchesAmong({ index, matches }: Search, productIds: number[]) {
  const among = productIds.map(id => matchOfProduct(index, matches, id))
  return among.filter(match => match !== undefined)
}

function inStock({ index }: Search, matches: number[]) {
  return matches.filter(match => index.ofProductInStock.has(match))
}

function rankMatches(db: Db, search: Search) {
  const { index, matches, expression, foundCount } = search
  // Filters may have left a few of very many. Otherwise it is quicker to rank all that was found.
  const onlyIds =
    foundCount > MAX_RANKED_MATCHES
      ? Array.from(matches.rows(), match => index.productIds[match]!)
      : undefined
  return matchesAmong(search, rankIds(db, expression, onlyIds))
}

/** In place of ranking, newest first. The newest few are usually enough to fill the page. */
async function findMatchesInNames(db: Db, search: Search, needed: number) {
  const pause = createPacer()
  const limit = NAMES_PER_PRODUCT * needed
  const newestIds = findIdsByName(db, search.expression, limit)
  const newest = matchesAmong(search, newestIds)
  if (inStock(search, newest).length >= needed || newestIds.length < limit) return newest

  await pause()
  const allIds = findIdsByName(db, search.expression, Number.MAX_SAFE_INTEGER)
  return matchesAmong(search, allIds)
}

/** A generator, so that the later groups are worked out only if the page needs them. */
function* inOrder(db: Db, search: Search, best: number[], needed: number): Generator<number> {
  const { index, typed, matches } = search
  const fromStart = { offset: 0, limit: needed }

  yield* matchesAmong(search, findIdsBySku(db, typed))
  yield* inStock(search, best)
  yield* sortedPage(index, matches.and(index.ofProductInStock), 'newest', fromStart)
  yield* best
  yield* sortedPage(index, matches, 'newest', fromStart)
}

/** An exact SKU, then the best matches, then the others. What is sold out follows all that is not. */
export async function pageByBestMatch(
  db: Db,
  search: Search,
  { offset, limit }: Range,
): Promise<number[]> {
  if (offset >= search.total) return []

  const needed = offset + limit
  const isRanked = search.total <= MAX_RANKED_MATCHES
  const best = isRanked ? rankMatches(db, search) : await findMatchesInNames(db, search, needed)

  const distinct = new Set<number>()
  for (const match of inOrder(db, search, best, needed)) {
    distinct.add(match)
    if (distinct.size === needed) break
  }
  return [...distinct].slice(offset)
}
