import { and, isNotNull } from 'drizzle-orm'
import type { Db } from '#db/client'
import { variants } from '#db/schema'
import { letOthersIn } from '#platform/time'
import { unitsSetAside, mayBeCommitted } from '../orders/fulfilment/committed'
import { slicesOf } from './slices'

/** What is on hand now, at what it costs now. */
export async function showStockValue(db: Db) {
  const sums = { units: 0, value: 0, unitsWithoutCost: 0, variantsWithoutCost: 0 }
  const isCounted = isNotNull(variants.stock)
  const columns = { id: variants.id, stock: variants.stock, cost: variants.cost }

  function add(onHand: number, cost: number | null) {
    if (onHand <= 0) return
    sums.units += onHand
    sums.value += onHand * (cost ?? 0)
    if (cost !== null) return
    sums.unitsWithoutCost += onHand
    sums.variantsWithoutCost += 1
  }

  const committed = db
    .select(columns)
    .from(variants)
    .where(and(isCounted, mayBeCommitted(db)))
    .all()
  for (const { id, stock, cost } of committed) {
    add(stock! + unitsSetAside(db, id), cost)
    await letOthersIn()
  }

  const doneIds = new Set(committed.map(variant => variant.id))
  for await (const slice of slicesOf(db, variants)) {
    const rows = db.select(columns).from(variants).where(slice).all()
    for (const { id, stock, cost } of rows) {
      if (!doneIds.has(id)) add(stock ?? 0, cost)
    }
  }
  return sums
}
