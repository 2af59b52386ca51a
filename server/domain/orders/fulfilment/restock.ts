import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orderLines } from '#db/schema'
import { quantityIn, unitsOf } from '#shared/orders/refund-lines'
import { moveStock, recordStockMoves, type StockCause, type StockMove } from '../../catalog/stock'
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

/** They go in and out again, so that the history has them and nothing restocks them later. */
function writeOffDamaged(db: Db, line: OrderLine, damaged: number, cause: StockCause) {
  const units = Math.min(damaged, line.taken)
  if (!line.variantId || units === 0) return

  updateLine(db, line, { taken: line.taken - units })
  recordStockMoves(db, [{ variantId: line.variantId, change: units }], cause)
  recordStockMoves(db, [{ variantId: line.variantId, change: -units }], {
    ...cause,
    reason: 'damaged',
  })
}

export function restockReturn(db: Db, order: Order, lines: ReturnLine[], actor: string): void {
  const cause: StockCause = { reason: 'returned', note: `#${order.number}`, actor }
  const linesById = new Map(lines.map(line => [line.lineId, line]))

  for (const line of linesOf(db, order.id)) {
    writeOffDamaged(db, line, linesById.get(line.id)?.damaged ?? 0, cause)
  }

  function undamagedUnits({ id }: OrderLine) {
    const { quantity = 0, damaged = 0 } = linesById.get(id) ?? {}
    return quantity - damaged
  }
  giveBack(db, order, undamagedUnits, cause)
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
