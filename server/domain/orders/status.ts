import type { Db } from '#db/client'
import { reviewRequests } from '#db/schema'
import { conflict } from '#platform/errors'
import { DAY, now } from '#platform/time'
import { sum } from '#shared/pricing/money'
import { awaitsCard, canMove, isDeliveredByItself } from '#shared/orders/order'
import { countCancellation, recountCustomer } from '../people/customers/records'
import { addShipReminder, completeReminder, redateReminder } from '../todos/reminders'
import { bookStatusChange } from './accounting/entries'
import { clearDeadlines } from './manual-payments/deadlines'
import { addOrderEvent, queueOrderEvent, type NewOrderEvent } from './history'
import { assertNotImported, linesOf, updateOrder, type Order } from './queries'
import { succeededRefundsOf } from './refunds/queries'
import { leftToShip } from './fulfilment/shipments'
import { paymentStatusOf } from '#shared/orders/balance'
import { quantityIn } from '#shared/orders/refund-lines'
import { latestDay } from '../lead-times/ship-by'
import { readSettings } from '../settings/settings'

type StatusChange = Partial<
  Pick<Order, 'paymentStatus' | 'fulfilmentStatus' | 'unitsToShip' | 'version'>
>

function assertAllowed(order: Order, change: StatusChange) {
  assertNotImported(order)
  for (const field of ['paymentStatus', 'fulfilmentStatus'] as const) {
    const from = order[field]
    const to = change[field]
    if (to && !canMove(from, to)) throw conflict(`order_${from}`, { number: order.number })
  }
}

/** For an order that no longer waits for a transfer. */
function stopWaitingForPayment(db: Db, order: Order) {
  clearDeadlines(db, order)
  completeReminder(db, 'bank_details', order.id)
}

/**
 * Paying and cancelling pass here: checked against the transition table, and written to
 * the history and the accounts. Returns the changed order.
 */
function changeOrderStatus(
  db: Db,
  order: Order,
  change: StatusChange,
  event: NewOrderEvent,
): Order {
  assertAllowed(order, change)

  const storedEvent = addOrderEvent(db, order.id, event)
  bookStatusChange(db, order, storedEvent)
  stopWaitingForPayment(db, order)
  return updateOrder(db, order.id, change)
}

/** Records that the order is cancelled, and returns the changed order. */
export function markCancelled(
  db: Db,
  order: Order,
  details: Pick<NewOrderEvent, 'actor' | 'at'>,
): Order {
  const change: StatusChange = { fulfilmentStatus: 'cancelled', unitsToShip: 0 }
  const cancelled = changeOrderStatus(db, order, change, { kind: 'cancelled', ...details })

  completeReminder(db, 'ship', order.id)
  countCancellation(db, order)
  queueOrderEvent(db, 'order.cancelled', order)
  return cancelled
}

/** Records that nothing more is due, and returns the changed order. */
export function markAsPaid(
  db: Db,
  order: Order,
  details: Pick<NewOrderEvent, 'actor' | 'at'>,
): Order {
  const event: NewOrderEvent = { kind: 'paid', amount: order.total, ...details }
  const paid = changeOrderStatus(db, order, { paymentStatus: 'paid' }, event)

  queueOrderEvent(db, 'order.paid', order)
  return paid
}

/** Records that an order is unpaid again, now that a mistaken payment is gone. Returns the order. */
export function markAsUnpaid(db: Db, order: Order, amount: number, actor: string): Order {
  const event: NewOrderEvent = { kind: 'payment_undone', amount, actor }
  return changeOrderStatus(
    db,
    order,
    { paymentStatus: 'unpaid', version: order.version + 1 },
    event,
  )
}

/** Records that a cancelled order is to be sent after all, and returns the changed order. */
export function markReopened(db: Db, order: Order, actor: string): Order {
  const event: NewOrderEvent = { kind: 'reopened', actor }
  const reopened = changeOrderStatus(db, order, { fulfilmentStatus: 'open' }, event)
  recountCustomer(db, order.email)
  return updateFulfilment(db, reopened)
}

/** A paid order's refunded sum and status follow from its refunds. Returns the changed order. */
export function updateRefundedSum(db: Db, order: Order): Order {
  const succeeded = succeededRefundsOf(db, order.id)
  const refunded = sum(succeeded.map(refund => refund.amount))
  const exchanged = sum(succeeded.map(refund => refund.toExchange - refund.fromExchange))
  const paymentStatus = paymentStatusOf({ ...order, refunded })
  return updateOrder(db, order.id, { refunded, exchanged, paymentStatus })
}

/** An order that is shipped a second time, as after a correction, is still asked only once. */
function planReviewRequest(db: Db, order: Order) {
  const { reviewMailDays } = readSettings(db)
  if (reviewMailDays === 0) return

  const request = { orderId: order.id, dueAt: now(reviewMailDays * DAY) }
  db.insert(reviewRequests).values(request).onConflictDoNothing().run()
}

/**
 * How far an order is shipped follows from its lines, shipments and refunds. Call it when one of them
 * has changed. Returns the changed order.
 */
export function updateFulfilment(db: Db, order: Order): Order {
  if (order.fulfilmentStatus === 'cancelled') return order

  const lines = linesOf(db, order.id)
  const unitsShipped = sum(lines.map(line => line.shipped))
  const left = leftToShip(db, order)
  const unitsToShip = sum(left.map(line => line.quantity))
  const hasDeliveredItself = order.paymentStatus !== 'unpaid' && lines.some(isDeliveredByItself)
  const isShipped = (unitsShipped > 0 || hasDeliveredItself) && unitsToShip === 0

  const unsent = lines.filter(line => quantityIn(left, line.id) > 0)
  const shipBy = latestDay(unsent.map(line => line.shipBy))

  if (unitsToShip === 0) completeReminder(db, 'ship', order.id)
  else if (order.unitsToShip === 0) addShipReminder(db, order)
  if (shipBy !== order.shipBy) redateReminder(db, 'ship', order.id, shipBy)
  if (isShipped) planReviewRequest(db, order)

  return updateOrder(db, order.id, {
    unitsShipped,
    unitsToShip,
    shipBy,
    fulfilmentStatus: isShipped ? 'shipped' : 'open',
    version: order.version + 1,
  })
}

/** Only Stripe marks a card order paid, and it is not shipped before that. */
export function assertNotAwaitingCard(order: Order): void {
  if (awaitsCard(order)) throw conflict('order_awaits_card', { number: order.number })
}
