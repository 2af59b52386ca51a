import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import { conflict } from '#platform/errors'
import { sum } from '#shared/money'
import { awaitsCard, canMove } from '#shared/orders'
import { completeReminder } from '../todos/reminders'
import { bookStatusChange } from './books'
import { addOrderEvent, type NewOrderEvent } from './history'
import type { Order } from './queries'
import { succeededRefundsOf } from './refunds'

type StatusChange = Partial<Pick<Order, 'paymentStatus' | 'fulfilmentStatus' | 'tracking'>>

function assertAllowed(order: Order, change: StatusChange) {
  for (const field of ['paymentStatus', 'fulfilmentStatus'] as const) {
    const from = order[field]
    const to = change[field]
    if (to && !canMove(from, to)) throw conflict(`order_${from}`, { number: order.number })
  }
}

/**
 * Paying, shipping and cancelling pass here: checked against the transition table, and written to
 * the history and the books. Returns the changed order.
 */
export function changeOrderStatus(
  db: Db,
  order: Order,
  change: StatusChange,
  event: NewOrderEvent,
): Order {
  assertAllowed(order, change)

  const storedEvent = addOrderEvent(db, order.id, event)
  bookStatusChange(db, order, storedEvent)

  if (change.fulfilmentStatus) completeReminder(db, 'ship', order.id)
  return db.update(orders).set(change).where(eq(orders.id, order.id)).returning().get()
}

/** Records that the whole total has been paid, and returns the changed order. */
export function recordPayment(
  db: Db,
  order: Order,
  details: Pick<NewOrderEvent, 'actor' | 'at'> = {},
): Order {
  const event: NewOrderEvent = { kind: 'paid', amount: order.total, ...details }
  return changeOrderStatus(db, order, { paymentStatus: 'paid' }, event)
}

function paymentStatusAfter(refunded: number, total: number): Order['paymentStatus'] {
  if (refunded === 0) return 'paid'
  return refunded === total ? 'refunded' : 'partly_refunded'
}

/** A paid order's refunded sum and status follow from its refunds. Returns the changed order. */
export function updateRefundedSum(db: Db, order: Order): Order {
  const refunded = sum(succeededRefundsOf(db, order.id).map(refund => refund.amount))
  const paymentStatus = paymentStatusAfter(refunded, order.total)
  return db
    .update(orders)
    .set({ refunded, paymentStatus })
    .where(eq(orders.id, order.id))
    .returning()
    .get()
}

/** Only Stripe marks a card order paid, and it is not shipped before that. */
export function assertNotAwaitingCard(order: Order): void {
  if (awaitsCard(order)) throw conflict('order_awaits_card', { number: order.number })
}
