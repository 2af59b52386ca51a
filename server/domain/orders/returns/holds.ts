import type { Db } from '#db/client'
import { isOpenReturn } from '#shared/orders/returns'
import { readItem } from '../../cart/items'
import { moveStock, type StockCause } from '../../catalog/stock'
import { completeReminder } from '../../todos/reminders'
import type { Order } from '../queries'
import {
  linesOfReturn,
  returnsOf,
  updateReturn,
  updateReturnLine,
  type ReturnLine,
} from './queries'

// The units of an exchange leave the stock when staff accept it, and pass to its order when the parcel
// is received. All of this needs a transaction.

function causeOf(order: Order, actor: string): StockCause {
  return { reason: 'exchange', note: `#${order.number}`, actor }
}

/** Refuses a replacement that has sold out since it was asked for. */
export function holdReplacements(db: Db, order: Order, lines: ReturnLine[], actor: string): void {
  for (const [index, { id, exchangeFor: variantId, quantity }] of lines.entries()) {
    if (!variantId) continue

    readItem(db, { variantId, quantity }, `lines.${index}.exchangeFor`)
    const countedIds = moveStock(db, [{ variantId, change: -quantity }], causeOf(order, actor))
    if (countedIds.has(variantId)) updateReturnLine(db, id, { held: quantity })
  }
}

/** Puts back what a line holds beyond `kept` units. */
export function releaseHeld(db: Db, order: Order, line: ReturnLine, actor: string, kept = 0): void {
  const change = line.held - kept
  if (!line.exchangeFor || change <= 0) return

  moveStock(db, [{ variantId: line.exchangeFor, change }], causeOf(order, actor))
  updateReturnLine(db, line.id, { held: kept })
}

export function markDeclined(db: Db, order: Order, returnId: number, actor: string): void {
  for (const line of linesOfReturn(db, returnId)) releaseHeld(db, order, line, actor)
  updateReturn(db, returnId, { status: 'declined' })
  completeReminder(db, 'return', returnId)
}

/** For an order that is closed as a whole. */
export function dropOpenReturns(db: Db, order: Order, actor: string): void {
  for (const { id } of returnsOf(db, order.id).filter(isOpenReturn))
    markDeclined(db, order, id, actor)
}
