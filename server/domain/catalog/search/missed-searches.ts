import { desc, gt } from 'drizzle-orm'
import type { Db } from '#db/client'
import { missedSearches } from '#db/schema'
import { createHitCounter } from '#platform/hit-counter'
import { createPacer, DAY, now } from '#platform/time'
import { LIMITS } from '#shared/limits'
import { findsProduct } from './loose-search'
import { toSearchExpression } from './terms'

export const MISSED_SEARCH_LIFETIME = 30 * DAY

const LISTED = 10

const counter = createHitCounter(missedSearches, missedSearches.text, LIMITS.missedSearches)

export function countMissedSearch(typed: string): void {
  const text = typed.toLowerCase().replace(/\s+/g, ' ')
  counter.count(text)
}

export function saveMissedSearches(db: Db): void {
  counter.save(db)
}

/** The most frequent searches that found nothing, and still find nothing. */
export async function listMissedSearches(db: Db) {
  const all = db
    .select({ text: missedSearches.text, hits: missedSearches.hits })
    .from(missedSearches)
    .where(gt(missedSearches.lastAt, now(-MISSED_SEARCH_LIFETIME)))
    .orderBy(desc(missedSearches.hits), desc(missedSearches.lastAt))
    .all()

  const pause = createPacer()
  const listed: typeof all = []
  for (const search of all) {
    // The shop searches as people type, so "unicycle" brings "unic" with it.
    const isHalfTyped = all.some(
      other => other !== search && other.text.startsWith(search.text) && other.hits >= search.hits,
    )
    if (!isHalfTyped && !findsProduct(db, toSearchExpression(search.text))) listed.push(search)
    if (listed.length === LISTED) break
    await pause()
  }
  return listed
}
