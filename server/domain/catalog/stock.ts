import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { settings, stockMoves, variants } from '#db/schema'
import { now } from '#platform/time'
import { fullName, isAvailable, variantTitle } from '#shared/catalog/products'
import { queueEvent } from '../outbox/events'
import { addRestockReminders, completeReminder } from '../todos/reminders'
import { refreshCard } from './browsing/listings'
import { nameOfProduct, type Variant } from './queries'
import { coverShortage } from './shortages'

/** Why stock changed, for its history. */
export type StockCause = Pick<typeof stockMoves.$inferInsert, 'reason' | 'note' | 'actor'>

export interface StockMove {
  variantId: number
  change: number
}

// One statement for all, since a save can change the stock of thousands of variants.
const insertMoves = prepared(db =>
  db.insert(stockMoves).select(sql`
    select null, value ->> 'variantId', value ->> 'change',
      ${placeholder('reason')}, ${placeholder('note')}, ${placeholder('actor')}, ${placeholder('at')}
    from json_each(${placeholder('moves')})`),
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
export function recordStockMoves(db: Db, moves: StockMove[], cause: StockCause): void {
  const realMoves = moves.filter(move => move.change !== 0)
  if (realMoves.length === 0) return

  const { reason, note = '', actor = '' } = cause
  insertMoves(db).run({ moves: JSON.stringify(realMoves), reason, note, actor, at: now() })
}

export interface StockChange {
  variant: Variant
  stockBefore: number | null
}

function hasFallen({ variant, stockBefore }: StockChange) {
  return variant.stock !== null && (stockBefore === null || variant.stock < stockBefore)
}

function askToRestock(db: Db, lowVariants: Variant[]) {
  if (lowVariants.length === 0) return

  const { productId } = lowVariants[0]!
  const productName = nameOfProduct(db, productId)

  const reminders = lowVariants.map(({ id, options }) => ({
    variantId: id,
    text: fullName(productName, variantTitle(options)),
  }))
  addRestockReminders(db, productId, reminders)
}

/**
 * Asks the team to restock those of one product's variants that have fallen low, and completes that
 * todo when they no longer are.
 */
export function updateRestockReminders(db: Db, changes: StockChange[]): void {
  if (changes.length === 0) return

  const { lowStock } = selectLowStock(db).get()!
  const isLow = (stock: number | null) => stock !== null && stock <= lowStock
  const fallenLow: Variant[] = []

  for (const change of changes) {
    const { variant, stockBefore } = change
    if (isLow(variant.stock) && hasFallen(change)) fallenLow.push(variant)
    if (isLow(stockBefore) && !isLow(variant.stock)) completeReminder(db, 'restock', variant.id)
  }
  askToRestock(db, fallenLow)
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
    recordStockMoves(db, [{ variantId, change }], cause)
    updateRestockReminders(db, [{ variant, stockBefore }])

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
  recordStockMoves(db, [{ variantId: variant.id, change: stock }], cause)
  updateRestockReminders(db, [{ variant: { ...variant, stock }, stockBefore: null }])
  refreshCard(db, variant.productId)
  queueEvent(db, 'stock.changed', variant.id)
}
