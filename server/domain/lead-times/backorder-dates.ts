import { inArray, isNotNull, lt } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { variants } from '#db/schema'
import { rowExists } from '#platform/rows'
import { readToday } from '../settings/settings'

const VARIANTS_PER_STEP = 200

/** A day that has passed is promised to nobody. Tells whether there was one. */
export function clearPastBackorderDates(db: Db): boolean {
  // The first use of a time zone costs memory, which a shop without such dates is spared.
  if (!rowExists(db, variants, isNotNull(variants.backorderOn))) return false

  const isPast = lt(variants.backorderOn, readToday(db))
  if (!rowExists(db, variants, isPast)) return false

  const someIds = db
    .select({ id: variants.id })
    .from(variants)
    .where(isPast)
    .limit(VARIANTS_PER_STEP)
  write(db, () => {
    db.update(variants).set({ backorderOn: null }).where(inArray(variants.id, someIds)).run()
  })
  return true
}
