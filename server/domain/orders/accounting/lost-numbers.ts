import { and, eq, max, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { lostNumbers } from '#db/schema'

/** Orders have one series of numbers, and documents one for each kind and prefix. */
export type Series = Pick<typeof lostNumbers.$inferSelect, 'kind' | 'prefix'>

export const ORDER_SERIES: Series = { kind: 'order', prefix: '' }

const selectLastLost = prepared(db => {
  const isOfKind = eq(lostNumbers.kind, placeholder('kind'))
  const hasPrefix = eq(lostNumbers.prefix, placeholder('prefix'))
  return db
    .select({ last: max(lostNumbers.last) })
    .from(lostNumbers)
    .where(and(isOfKind, hasPrefix))
})

/** The last number of a series that was lost in a restore, or 0. */
export function lastLostNumber(db: Db, series: Series): number {
  return selectLastLost(db).get(series)?.last ?? 0
}
