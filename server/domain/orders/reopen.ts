import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orderLines, variants } from '#db/schema'
import { getRow } from '#platform/rows'
import { unitsLeft } from '#shared/catalog/products'
import type { Actor } from '../activity/log'
import { moveStock, type StockCause } from '../catalog/stock'
import { linesOf, type Order, type OrderLine } from './queries'
import { markReopened } from './status'
import { countDiscountUse } from '../pricing/discount-codes'

/** A cancellation that did not restock has left the units with their line. */
function unitsToTake({ quantity, taken }: OrderLine) {
  return quantity - taken
}

function isInStock(db: Db, line: OrderLine) {
  if (!line.variantId) return false
  const left = unitsLeft(getRow(db, variants, line.variantId))
  return left === null || left >= unitsToTake(line)
}

/** Whether a cancelled order can be sent after all: its buyer wants it, and the goods are there. */
export function canReopen(db: Db, order: Order): boolean {
  const isErased = order.address.line1 === ''
  const hasComeBack = order.unitsShipped > 0
  if (order.withdrawn || isErased || hasComeBack) return false

  return linesOf(db, order.id).every(line => isInStock(db, line))
}

/** Takes the stock and the discount's use again. Call it inside a transaction. */
export function reopenOrder(db: Db, actor: Actor, order: Order): Order {
  const cause: StockCause = { reason: 'sale', note: `#${order.number}`, actor: actor.name }

  for (const line of linesOf(db, order.id)) {
    const variantId = line.variantId!
    const countedIds = moveStock(db, [{ variantId, change: -unitsToTake(line) }], cause)
    const taken = countedIds.has(variantId) ? line.quantity : 0
    db.update(orderLines).set({ taken }).where(eq(orderLines.id, line.id)).run()
  }

  if (order.discountId) countDiscountUse(db, order.discountId)
  return markReopened(db, order, actor.name)
}
