import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { stockMoves, variants } from '#db/schema'
import { isAvailable } from '#shared/catalog'
import { watchStock } from '../todos/reminders'
import { refreshSummary } from './listings'

export type StockCause = Pick<typeof stockMoves.$inferInsert, 'reason' | 'note' | 'actor'>

const insertMove = prepared(db =>
  db.insert(stockMoves).values({
    variantId: placeholder('variantId'),
    change: placeholder('change'),
    reason: placeholder('reason'),
    note: placeholder('note'),
    actor: placeholder('actor'),
  }),
)

/** A variant's moves always add up to its stock, with "not counted" as 0. */
export function recordMove(
  db: Db,
  variantId: number,
  change: number,
  { reason, note = '', actor = '' }: StockCause,
) {
  if (change) insertMove(db).run({ variantId, change, reason, note, actor })
}

const addToStock = prepared(db =>
  db
    .update(variants)
    .set({ stock: sql`${variants.stock} + ${placeholder('change')}` })
    .where(eq(variants.id, placeholder('variantId')))
    .returning(),
)

/** Adds to or takes from stock, and tells whether the variant's stock is counted at all. */
export function moveStock(db: Db, variantId: number, change: number, cause: StockCause) {
  const variant = addToStock(db).get({ variantId, change })
  if (!variant || variant.stock === null) return false
  recordMove(db, variantId, change, cause)
  const before = variant.stock - change
  watchStock(db, variant, before)
  if (isAvailable(variant) !== isAvailable({ ...variant, stock: before }))
    refreshSummary(db, variant.productId)
  return true
}
