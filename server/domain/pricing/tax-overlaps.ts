import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { taxPatterns, taxRates } from '#db/schema'
import { regionKeysIn } from './regions'

type StoredRate = typeof taxRates.$inferSelect

/** Where and on what a rate is charged. */
export interface RatePlace extends Pick<
  StoredRate,
  'country' | 'region' | 'taxClass' | 'priority'
> {
  patterns: string[]
}

const PLACE = { id: taxRates.id, region: taxRates.region }

const isSameKind = and(
  eq(taxRates.taxClass, placeholder('taxClass')),
  eq(taxRates.priority, placeholder('priority')),
)

const selectGeneral = prepared(db =>
  db
    .select(PLACE)
    .from(taxRates)
    .where(
      and(
        eq(taxRates.country, placeholder('country')),
        eq(taxRates.hasPostalCodes, false),
        isSameKind,
      ),
    ),
)

// A cross join makes SQLite start from the patterns.
const selectByPatterns = prepared(db =>
  db
    .selectDistinct(PLACE)
    .from(sql`json_each(${placeholder('patterns')}) as wanted cross join ${taxPatterns}`)
    .crossJoin(taxRates)
    .where(
      and(
        eq(taxPatterns.country, placeholder('country')),
        sql`${taxPatterns.pattern} = wanted.value`,
        eq(taxRates.id, taxPatterns.rateId),
        isSameKind,
      ),
    ),
)

/** The ids of the stored rates that are just as specific somewhere. Nothing would say which applies. */
export function findOverlappingIds(db: Db, place: RatePlace): number[] {
  const select = place.patterns.length > 0 ? selectByPatterns : selectGeneral
  const candidates = select(db).all({ ...place, patterns: JSON.stringify(place.patterns) })

  const keys = regionKeysIn(place.country, place.region)
  const overlapping = candidates.filter(({ region }) => {
    const otherRegions = regionKeysIn(place.country, region)
    if (keys.length === 0) return otherRegions.length === 0
    return otherRegions.some(key => keys.includes(key))
  })
  return overlapping.map(({ id }) => id)
}
