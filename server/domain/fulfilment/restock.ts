import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orderLines } from '#db/schema'
import { unitsOf } from '#shared/portions'
import { moveStock, type StockCause } from '../catalog/stock'
import { linesOf, type Order, type OrderLine } from '../orders/queries'
import { succeededRefundsOf } from '../orders/refunds'

// A line counts the units that it still holds, so none goes back into stock twice.

function giveBack(db: Db, line: OrderLine, wantedUnits: number, cause: StockCause) {
  const units = Math.min(wantedUnits, line.taken)
  if (units <= 0) return

  if (line.variantId) moveStock(db, line.variantId, units, cause)
  db.update(orderLines)
    .set({ taken: line.taken - units, restocked: line.restocked + units })
    .where(eq(orderLines.id, line.id))
    .run()
}

export function restockOrder(db: Db, order: Order, actor: string): void {
  const reason = order.unitsShipped > 0 ? 'returned' : 'cancelled'
  const cause: StockCause = { reason, note: `#${order.number}`, actor }
  for (const line of linesOf(db, order.id)) giveBack(db, line, line.taken, cause)
}

/** By the sum of the refunds, since one that failed and is made again is about the same units. */
export function restockRefundedUnits(db: Db, order: Order, actor: string): void {
  const cause: StockCause = { reason: 'returned', note: `#${order.number}`, actor }
  const restocking = succeededRefundsOf(db, order.id).filter(refund => refund.restock)
  const portions = restocking.flatMap(refund => refund.portions)

  for (const line of linesOf(db, order.id)) {
    const alreadyBack = line.quantity - line.taken
    giveBack(db, line, unitsOf(portions, line.id) - alreadyBack, cause)
  }
}
