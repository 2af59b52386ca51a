import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { settings, stockMoves, variants } from '#db/schema'
import { isAvailable } from '#shared/catalog/products'
import { queueEvent } from '../outbox/events'
import { addReminder, completeReminder } from '../todos/reminders'
import { refreshCard } from './browsing/listings'
import { fullVariantName, type Variant } from './queries'
import { coverShortage } from './shortages'

/** Why stock changed, for its history. */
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

const addToStock = prepared(db =>
  db
    .update(variants)
    .set({ stock: sql`${variants.stock} + ${placeholder('change')}` })
    .where(eq(variants.id, placeholder('variantId')))
    .returning(),
)

const selectLowStock = prepared(db => db.select({ lowStock: settings.lowStock }).from(settings))

/** Adds to the history. A variant's moves always add up to its stock, with "not counted" as 0. */
export function recordStockMove(
  db: Db,
  variantId: number,
  change: number,
  cause: StockCause,
): void {
  if (change === 0) return

  const { reason, note = '', actor = '' } = cause
  insertMove(db).run({ variantId, change, reason, note, actor })
}

/**
 * Asks the team to restock a variant that has fallen low, and completes that todo when it no longer
 * is.
 */
export function updateRestockReminder(db: Db, variant: Variant, stockBefore: number | null): void {
  const { stock } = variant
  if (stock === stockBefore) return

  const { lowStock } = selectLowStock(db).get()!
  if (stock === null || stock > lowStock) {
    const wasLow = stockBefore !== null && stockBefore <= lowStock
    if (wasLow) completeReminder(db, 'restock', variant.id)
    return
  }

  const hasFallen = stockBefore === null || stock < stockBefore
  if (!hasFallen) return

  const { id: variantId, productId } = variant
  const text = fullVariantName(db, variant)
  addReminder(db, 'restock', variantId, { text, productId, variantId })
}

export interface StockMove {
  variantId: number
  change: number
}

/** Adds to or takes from stock, and returns the ids of the variants whose stock is counted at all. */
export function moveStock(db: Db, moves: StockMove[], cause: StockCause): Set<number> {
  const countedIds = new Set<number>()
  const productsToRefresh = new Set<number>()

  for (const move of moves) {
    const { variantId } = move
    const change = move.change > 0 ? coverShortage(db, variantId, move.change) : move.change
    const variant = addToStock(db).get({ variantId, change })
    if (!variant || variant.stock === null) continue
    countedIds.add(variantId)

    const stockBefore = variant.stock - change
    recordStockMove(db, variantId, change, cause)
    updateRestockReminder(db, variant, stockBefore)

    const wasAvailable = isAvailable({ ...variant, stock: stockBefore })
    if (isAvailable(variant) !== wasAvailable) productsToRefresh.add(variant.productId)
  }

  for (const productId of productsToRefresh) refreshCard(db, productId)
  queueEvent(db, 'stock.changed', ...countedIds)
  return countedIds
}

/** For a variant whose stock has not been counted so far. */
export function startCountingStock(
  db: Db,
  variant: Variant,
  stock: number,
  cause: StockCause,
): void {
  db.update(variants).set({ stock }).where(eq(variants.id, variant.id)).run()
  recordStockMove(db, variant.id, stock, cause)
  updateRestockReminder(db, { ...variant, stock }, null)
  refreshCard(db, variant.productId)
  queueEvent(db, 'stock.changed', variant.id)
}
