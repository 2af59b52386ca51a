import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { shortages } from '#db/schema'
import { completeReminder } from '../todos/reminders'

const isOfVariant = eq(shortages.variantId, placeholder('variantId'))
const selectShortage = prepared(db => db.select().from(shortages).where(isOfVariant))

export function shortageOf(db: Db, variantId: number): number {
  return selectShortage(db).get({ variantId })?.units ?? 0
}

export function setShortage(db: Db, variantId: number, units: number): void {
  if (units === shortageOf(db, variantId)) return

  db.delete(shortages).where(eq(shortages.variantId, variantId)).run()
  if (units > 0) db.insert(shortages).values({ variantId, units }).run()
  else completeReminder(db, 'short', variantId)
}

/**
 * Units that come in go first to the orders that lack them. A cancelled order thus puts nothing on sale
 * that was never on the shelf. Returns how many are left for the stock.
 */
export function coverShortage(db: Db, variantId: number, units: number): number {
  const shortage = shortageOf(db, variantId)
  const covered = Math.min(units, shortage)
  setShortage(db, variantId, shortage - covered)
  return units - covered
}
