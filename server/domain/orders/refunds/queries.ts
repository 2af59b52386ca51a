import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { refunds } from '#db/schema'
import type { LineUnits } from '#shared/orders/order'
import { subtract, totalTaxOf, type RefundLine } from '#shared/orders/refund-lines'
import { partsOf, type Order } from '../queries'

export type Refund = typeof refunds.$inferSelect

/** The part of a refund that goes by the order's own method: through Stripe, or by staff's hand. */
export function sentAmountOf(refund: Refund): number {
  const toCards = refund.toGiftCards + refund.toCredit
  const toOrders = refund.toExchange + refund.toOriginal
  return refund.amount + refund.fromExchange - toCards - toOrders
}

const selectOfOrder = prepared(db =>
  db
    .select()
    .from(refunds)
    .where(eq(refunds.orderId, placeholder('orderId')))
    .orderBy(refunds.id),
)

export function refundsOf(db: Db, orderId: number): Refund[] {
  return selectOfOrder(db).all({ orderId })
}

/** Those whose money has gone back to the buyer. */
export function succeededRefundsOf(db: Db, orderId: number): Refund[] {
  return refundsOf(db, orderId).filter(refund => refund.state === 'succeeded')
}

/** All but those that have failed. One that is still under way has its claim on the order too. */
export function standingRefundsOf(db: Db, orderId: number): Refund[] {
  return refundsOf(db, orderId).filter(refund => refund.state !== 'failed')
}

/** The units that had been shipped, and have been refunded as such. */
export function returnedUnitsOf(db: Db, orderId: number): LineUnits[] {
  return standingRefundsOf(db, orderId).flatMap(refund => refund.returned)
}

export function insertRefund(db: Db, values: typeof refunds.$inferInsert): Refund {
  return db.insert(refunds).values(values).returning().get()
}

export function updateRefund(db: Db, id: number, values: Partial<Refund>): Refund {
  return db.update(refunds).set(values).where(eq(refunds.id, id)).returning().get()
}

/** What remains of an order without some of its refunds. */
export function partsWithout(db: Db, order: Order, taken: Refund[]): RefundLine[] {
  let left = partsOf(db, order)
  for (const { refundLines } of taken) left = subtract(left, refundLines)
  return left
}

export function leftToRefund(db: Db, order: Order): RefundLine[] {
  return partsWithout(db, order, standingRefundsOf(db, order.id))
}

/** For the form. What has become of an unknown refund is found out before the next is made. */
export function certainRefundsOf(db: Db, orderId: number): Refund[] {
  return standingRefundsOf(db, orderId).filter(refund => refund.state !== 'unknown')
}

/** The lines of all succeeded refunds, one after the other. */
export function refundedLines(db: Db, order: Order): RefundLine[] {
  if (order.refunded === 0) return []
  return succeededRefundsOf(db, order.id).flatMap(refund => refund.refundLines)
}

/** Those of them that have paid for an exchange. */
export function exchangedLines(db: Db, order: Order): RefundLine[] {
  if (order.refunded === 0) return []

  const exchanges = succeededRefundsOf(db, order.id).filter(refund => refund.toExchange > 0)
  return exchanges.flatMap(refund => refund.refundLines)
}

export function describeRefund(refund: Refund) {
  const { id, state, amount, reason, note, createdAt } = refund
  const { toGiftCards, toCredit, toExchange, toOriginal, fromExchange } = refund
  const ways = { toGiftCards, toCredit, toExchange, toOriginal, fromExchange }
  const tax = totalTaxOf(refund.refundLines)
  return { id, state, amount, tax, ...ways, reason, note, createdAt }
}

export function findRefundByKey(db: Db, orderId: number, key: string): Refund | undefined {
  return refundsOf(db, orderId).find(refund => refund.key === key)
}
