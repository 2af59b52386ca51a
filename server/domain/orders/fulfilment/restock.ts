import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orderLines } from '#db/schema'
import { quantityIn, unitsOf } from '#shared/orders/refund-lines'
import { moveStock, type StockCause, type StockMove } from '../../catalog/stock'
import { linesOf, type Order, type OrderLine } from '../queries'
import { succeededRefundsOf } from '../refunds/queries'
import { unitsInReturns, type ReturnLine } from '../returns/queries'

// A line counts the units that it still holds, so none goes back into stock twice.

export function updateLine(db: Db, { id }: OrderLine, values: Partial<OrderLine>): void {
  db.update(orderLines).set(values).where(eq(orderLines.id, id)).run()
}

function giveBack(db: Db, order: Order, unitsFor: (line: OrderLine) => number, cause: StockCause) {
  const moves: StockMove[] = []

  for (const line of linesOf(db, order.id)) {
    const units = Math.min(unitsFor(line), line.taken)
    if (units <= 0) continue

    if (line.variantId) moves.push({ variantId: line.variantId, change: units })
    updateLine(db, line, { taken: line.taken - units })
  }
  moveStock(db, moves, cause)
}

export function restockOrder(db: Db, order: Order, actor: string): void {
  const reason = order.unitsShipped > 0 ? 'returned' : 'cancelled'
  const cause: StockCause = { reason, note: `#${order.number}`, actor }
  giveBack(db, order, line => line.taken, cause)
}

/** Damaged units go in and out again, so that the history has them and nothing restocks them later. */
export function restockReturn(db: Db, order: Order, lines: ReturnLine[], actor: string): void {
  const note = `#${order.number}`
  const linesById = new Map(lines.map(line => [line.lineId, line]))
  const damaged: StockMove[] = []

  for (const { id, variantId, taken } of linesOf(db, order.id)) {
    const units = Math.min(linesById.get(id)?.damaged ?? 0, taken)
    if (variantId && units > 0) damaged.push({ variantId, change: -units })
  }

  const unitsFor = (line: OrderLine) => linesById.get(line.id)?.quantity ?? 0
  giveBack(db, order, unitsFor, { reason: 'returned', note, actor })
  moveStock(db, damaged, { reason: 'damaged', note, actor })
}

/** By the sum of the refunds, since one that failed and is made again is about the same units. */
export function restockRefundedUnits(db: Db, order: Order, actor: string): void {
  const reason = order.unitsShipped > 0 ? 'returned' : 'cancelled'
  const cause: StockCause = { reason, note: `#${order.number}`, actor }
  const restocking = succeededRefundsOf(db, order.id).filter(refund => refund.restock)
  const refundLines = restocking.flatMap(refund => refund.refundLines)

  const received = unitsInReturns(db, order.id, ['received'])

  function unitsDue(line: OrderLine) {
    const alreadyBack = Math.max(0, line.quantity - line.taken - quantityIn(received, line.id))
    return unitsOf(refundLines, line.id) - alreadyBack
  }
  giveBack(db, order, unitsDue, cause)

  const returned = restocking.flatMap(refund => refund.returned)
  for (const line of linesOf(db, order.id)) {
    const neverShipped = unitsOf(refundLines, line.id) - quantityIn(returned, line.id)
    if (neverShipped > line.restocked) updateLine(db, line, { restocked: neverShipped })
  }
}
