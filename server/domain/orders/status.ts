import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import { conflict } from '#platform/errors'
import { awaitsCard, canMove } from '#shared/orders'
import { completeReminder } from '../todos/reminders'
import { addOrderEvent, type NewOrderEvent } from './history'
import type { Order } from './queries'

type StatusChange = Partial<
  Pick<Order, 'paymentStatus' | 'fulfilmentStatus' | 'refunded' | 'tracking'>
>

function assertAllowed(order: Order, change: StatusChange) {
  for (const field of ['paymentStatus', 'fulfilmentStatus'] as const) {
    const from = order[field]
    const to = change[field]
    if (to && !canMove(from, to)) throw conflict(`order_${from}`, { number: order.number })
  }
}

function completeReminders(db: Db, order: Order, change: StatusChange) {
  const isFullyRefunded = change.paymentStatus === 'refunded'
  if (change.fulfilmentStatus || isFullyRefunded) completeReminder(db, 'ship', order.id)
  if (isFullyRefunded) completeReminder(db, 'refund', order.id)
}

/**
 * Every change of an order's status passes here: checked against the transition table, and written
 * to its history. Returns the changed order.
 */
export function changeOrderStatus(
  db: Db,
  order: Order,
  change: StatusChange,
  event: NewOrderEvent,
): Order {
  assertAllowed(order, change)

  addOrderEvent(db, order.id, event)
  completeReminders(db, order, change)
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

/** Only Stripe marks a card order paid, and it is not shipped before that. */
export function assertNotAwaitingCard(order: Order): void {
  if (awaitsCard(order)) throw conflict('order_awaits_card', { number: order.number })
}
