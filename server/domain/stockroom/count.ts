import { and, eq, gt } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { stockMoves, variants } from '#db/schema'
import { rowExists } from '#platform/rows'
import type { CountedItem, CountInput } from '#shared/schemas/stock'
import { logActivity, type Actor, type Subject } from '../activity/log'
import { keepDemoProduct } from '../catalog/products'
import { fullVariantName, type Variant } from '../catalog/queries'
import { moveStock, startCountingStock, type StockCause } from '../catalog/stock'
import { setShortage } from '../catalog/shortages'
import { committedUnits, unitsSetAside } from '../orders/fulfilment/committed'
import { addReminder, reopenReminder } from '../todos/reminders'
import { findBySku } from './levels'

interface Refusal {
  /** The item's place in the request. */
  index: number
  sku: string | null
  variantId: number | null
  /**
   * With `below_committed`, orders need more than was counted. None can be sold any more, and staff get
   * a todo. The other reasons change nothing.
   */
  reason: 'unknown' | 'ambiguous' | 'repeated' | 'counted_meanwhile' | 'below_committed'
}

function findVariants(db: Db, { variantId, sku }: CountedItem) {
  if (!variantId) return findBySku(db, sku!)
  return db.select().from(variants).where(eq(variants.id, variantId)).all()
}

/** Two people who count one shelf would otherwise each apply its difference. */
function wasCountedSince(db: Db, variantId: number, time: string) {
  const isCount = and(eq(stockMoves.variantId, variantId), eq(stockMoves.reason, 'counted'))
  return rowExists(db, stockMoves, and(isCount, gt(stockMoves.at, time)))
}

/** A sale moves units from available to committed, and a shipment takes them from on hand. */
function availableAfter(db: Db, { id, stock }: Variant, { onHand, seen }: CountedItem) {
  const committed = committedUnits(db, id)
  if (!seen || stock === null) return onHand - committed

  const onHandNow = stock + unitsSetAside(db, id)
  return onHandNow + onHand - seen.onHand - committed
}

function setAvailable(db: Db, actor: Actor, variant: Variant, stock: number, cause: StockCause) {
  if (variant.stock === null) startCountingStock(db, variant, stock, cause)
  else moveStock(db, [{ variantId: variant.id, change: stock - variant.stock }], cause)
  keepDemoProduct(db, variant.productId)

  const subject: Subject = {
    kind: 'product',
    id: variant.productId,
    label: fullVariantName(db, variant),
  }
  logActivity(db, actor, 'restocked', subject, [`stock: ${variant.stock ?? '∞'} → ${stock}`])
}

function remindOfShortage(db: Db, variant: Variant) {
  const { id: variantId, productId } = variant
  addReminder(db, 'short', variantId, { text: fullVariantName(db, variant), productId, variantId })
  reopenReminder(db, 'short', variantId)
}

/** Each figure stands or falls alone. */
export function saveCount(
  db: Db,
  actor: Actor,
  { items, reason, note }: CountInput,
): { changed: number; refused: Refusal[] } {
  const cause = { reason, note, actor: actor.name }
  const refused: Refusal[] = []
  const doneIds = new Set<number>()
  let changed = 0

  function apply(item: CountedItem): Refusal['reason'] | undefined {
    const [variant, another] = findVariants(db, item)
    if (!variant) return 'unknown'
    if (another) return 'ambiguous'
    if (doneIds.has(variant.id)) return 'repeated'
    doneIds.add(variant.id)

    const isOutdated =
      reason === 'counted' && item.seen && wasCountedSince(db, variant.id, item.seen.at)
    if (isOutdated) return 'counted_meanwhile'

    const available = availableAfter(db, variant, item)
    const isShort = available < 0 && !variant.backorder
    const stock = isShort ? 0 : available
    setShortage(db, variant.id, stock - available)
    if (stock !== variant.stock) {
      setAvailable(db, actor, variant, stock, cause)
      changed += 1
    }
    if (!isShort) return undefined

    remindOfShortage(db, variant)
    return 'below_committed'
  }

  write(db, () => {
    for (const [index, item] of items.entries()) {
      const problem = apply(item)
      const { sku = null, variantId = null } = item
      if (problem) refused.push({ index, sku, variantId, reason: problem })
    }
  })
  return { changed, refused }
}
