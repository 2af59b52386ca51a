import type { Db } from '#db/client'
import { createPacer } from '#platform/time'
import type { Conditions } from '../memory-index/conditions'
import { findMatches, isInStock, productIdOf, type Match } from '../memory-index/matches'
import { rowsOfProducts } from '../memory-index/rows'
import type { Range } from '../memory-index/sort'
import { findIdsByName, findIdsBySku, rankIds } from '../search/find-ids'
import { withinCategory } from './find-products'

interface Search {
  typed: string
  expression: string
  categoryId: number
  conditions: Conditions
  /** Newest first. */
  matches: Match[]
}

/** Ranking takes a while for each match, and says little once there are this many. */
const MAX_RANKED_MATCHES = 1000

/** How many names are read at first for each product that is needed. Some will not be on offer. */
const NAMES_PER_PRODUCT = 3

function matchesAmong({ conditions, categoryId }: Search, productIds: number[]) {
  const rows = rowsOfProducts(conditions.index, productIds)
  return findMatches(conditions, withinCategory(conditions.index, categoryId, rows))
}

function rankMatches(db: Db, search: Search) {
  const productIds = search.matches.map(match => productIdOf(search.conditions.index, match))
  return matchesAmong(search, rankIds(db, search.expression, productIds))
}

/** In place of ranking. The newest few are usually enough to fill the page. */
async function findMatchesInNames(db: Db, search: Search, needed: number) {
  const pause = createPacer()
  const limit = NAMES_PER_PRODUCT * needed
  const newestIds = findIdsByName(db, search.expression, limit)
  const newest = matchesAmong(search, newestIds)

  const inStock = newest.filter(match => isInStock(search.conditions.index, match))
  if (inStock.length >= needed || newestIds.length < limit) return newest

  await pause()
  const allIds = findIdsByName(db, search.expression, Number.MAX_SAFE_INTEGER)
  return matchesAmong(search, allIds)
}

function withExactSku(db: Db, { typed, conditions, matches }: Search) {
  const productIds = new Set(findIdsBySku(db, typed))
  if (productIds.size === 0) return []
  return matches.filter(match => productIds.has(productIdOf(conditions.index, match)))
}

/** An exact SKU, then the best matches, then the others. What is sold out follows all that is not. */
export async function pageByBestMatch(
  db: Db,
  search: Search,
  { offset, limit }: Range,
): Promise<Match[]> {
  const { matches, conditions } = search
  if (offset >= matches.length) return []

  const needed = offset + limit
  const isRanked = matches.length <= MAX_RANKED_MATCHES
  const best = isRanked ? rankMatches(db, search) : await findMatchesInNames(db, search, needed)

  const inStock = (match: Match) => isInStock(conditions.index, match)
  const groups = [
    withExactSku(db, search),
    best.filter(inStock),
    matches.filter(inStock),
    best,
    matches,
  ]

  const matchesById = new Map<number, Match>()
  for (const group of groups) {
    for (const match of group) {
      if (matchesById.size === needed) break
      matchesById.set(productIdOf(conditions.index, match), match)
    }
  }
  return [...matchesById.values()].slice(offset)
}
