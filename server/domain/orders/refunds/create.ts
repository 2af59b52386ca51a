import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { refunds } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { keyReused, releaseKey } from '#platform/idempotency'
import { now } from '#platform/time'
import { formatMoney } from '#shared/texts/format'
import type { LineUnits } from '#shared/orders/order'
import {
  refundLinesFor,
  quantityIn,
  totalOf,
  type RefundLine,
  type RefundChoice,
} from '#shared/orders/refund-lines'
import type { RefundInput } from '#shared/schemas/orders'
import type { Actor } from '../../activity/log'
import { bookFailedRefund, bookRefund } from '../accounting/entries'
import { addOrderEvent, logOrderActivity, queueOrderEvent } from '../history'
import { mailBuyer } from '../mails'
import { assertNotImported, getOrder, type Order } from '../queries'
import {
  findRefundByKey,
  insertRefund,
  leftToRefund,
  refundsOf,
  updateRefund,
  type Refund,
} from './queries'
import { leftToReturn } from '../fulfilment/shipments'
import { updateFulfilment, updateRefundedSum } from '../status'
import { completeReminder, raiseOrderReminder } from '../../todos/reminders'
import { restockRefundedUnits } from '../fulfilment/restock'

// A refund is requested, and then succeeds or fails, perhaps after a time of being pending. One
// that has succeeded can still fail. Nothing here moves money, and all of it needs a transaction.

type NewRefund = Omit<RefundInput, 'key'> & {
  /** The id of its request's key. Stripe is told it too, so that a lost answer can be found. */
  key: string | null
}

function assertWithin(left: RefundLine[], order: Order, { amount = 0, lines = [] }: RefundChoice) {
  if (amount > totalOf(left)) {
    const values = { left: { amount: totalOf(left), currency: order.currency } }
    throw conflict('refund_too_large', values, { field: 'amount' })
  }

  for (const [index, { id }] of lines.entries()) {
    const part = left.find(({ lineId }) => lineId === id)
    if (!part) throw invalid('line_not_in_order', `lines.${index}.id`)

    const field = `lines.${index}.quantity`
    if (quantityIn(lines, id) > part.quantity) {
      throw conflict('refund_too_many', { left: part.quantity }, { field })
    }
  }
}

function returnedUnitsIn(db: Db, order: Order, { lines = [] }: RefundChoice): LineUnits[] {
  const withBuyer = leftToReturn(db, order)
  const returned: LineUnits[] = []

  for (const [index, { id, quantity, returned: isReturned }] of lines.entries()) {
    if (!isReturned) continue

    const left = quantityIn(withBuyer, id)
    const field = `lines.${index}.quantity`
    if (quantity > left) throw conflict('return_too_many', { left }, { field })
    returned.push({ id, quantity })
  }
  return returned
}

/** Stores a refund as requested, so that no other can take the same money, and its units do not ship. */
export function createRefund(db: Db, actor: Actor, order: Order, input: NewRefund): Refund {
  assertNotImported(order)
  // A request's result is kept for a day. Money is not sent twice after that either.
  if (input.key && findRefundByKey(db, order.id, input.key)) throw keyReused(order)
  if (order.paymentStatus === 'unpaid') throw conflict('order_unpaid', { number: order.number })

  const left = leftToRefund(db, order)
  if ((input.expectedLeft ?? totalOf(left)) !== totalOf(left)) throw conflict('refunds_changed')
  assertWithin(left, order, input)
  const refundLines = refundLinesFor(left, input)
  const amount = totalOf(refundLines)
  const hasUnits = refundLines.some(refundLine => refundLine.quantity > 0)
  if (amount === 0 && !hasUnits) throw conflict('refund_nothing')

  const { key, note, restock = false } = input
  const values = { orderId: order.id, amount, refundLines, key, note, restock, actor: actor.name }
  const refund = insertRefund(db, {
    ...values,
    returned: returnedUnitsIn(db, order, input),
    actorId: actor.id,
    state: 'requested',
    createdAt: now(),
  })

  updateFulfilment(db, getOrder(db, order.id))
  return refund
}

function completePendingReminder(db: Db, orderId: number) {
  const hasPending = refundsOf(db, orderId).some(refund => refund.state === 'pending')
  if (!hasPending) completeReminder(db, 'refund_pending', orderId)
}

/** Once later refunds have made up for those that failed. */
function completeFailureReminder(db: Db, orderId: number) {
  let owed = 0
  for (const { state, amount } of refundsOf(db, orderId)) {
    if (state === 'failed') owed += amount
    if (state === 'succeeded') owed = Math.max(0, owed - amount)
  }
  if (owed === 0) completeReminder(db, 'refund_failed', orderId)
}

/** The money is on its way to the buyer, who is told so. Units that cost nothing just leave the order. */
export function completeRefund(db: Db, refund: Refund): void {
  const { orderId, amount, note, actor } = refund
  updateRefund(db, refund.id, { state: 'succeeded', reason: '', dueAt: null })
  const order = updateRefundedSum(db, getOrder(db, orderId))

  const kind = amount > 0 ? 'refunded' : 'dropped'
  const event = addOrderEvent(db, orderId, { kind, amount, note, actor })
  bookRefund(db, order, refund, event)
  if (refund.restock) restockRefundedUnits(db, order, actor)

  completePendingReminder(db, orderId)
  completeFailureReminder(db, orderId)
  if (order.paymentStatus === 'refunded') {
    completeReminder(db, 'refund', orderId)
    completeReminder(db, 'refund_failed', orderId)
  }

  queueOrderEvent(db, 'order.refunded', order)
  if (amount > 0) mailBuyer(db, 'refunded', order, { amount })
  const changes = [formatMoney(amount, order.currency, 'en')]
  logOrderActivity(db, { id: refund.actorId ?? undefined, name: actor }, 'refunded', order, changes)
}

/** The buyer is told nothing yet. */
export function markRefundPending(db: Db, refund: Refund, reason: string, recheckAt: string): void {
  const { orderId, amount, actor } = refund
  updateRefund(db, refund.id, { state: 'pending', reason, dueAt: recheckAt })
  addOrderEvent(db, orderId, { kind: 'refund_pending', amount, note: reason, actor })
  raiseOrderReminder(db, 'refund_pending', getOrder(db, orderId))
}

/** Takes a refund off its order and out of the accounts, so that it can be made again. */
export function takeBackRefund(db: Db, refund: Refund, reason: string): void {
  updateRefund(db, refund.id, { state: 'failed', reason, key: null, dueAt: null })
  releaseKey(db, refund.key)
  completePendingReminder(db, refund.orderId)
  updateFulfilment(db, getOrder(db, refund.orderId))
  if (refund.state !== 'succeeded') return

  const order = updateRefundedSum(db, getOrder(db, refund.orderId))
  bookFailedRefund(db, order, refund, now())
}

/** For a request that Stripe never took up. */
export function forgetRefund(db: Db, refund: Refund): void {
  db.delete(refunds).where(eq(refunds.id, refund.id)).run()
  releaseKey(db, refund.key)
  updateFulfilment(db, getOrder(db, refund.orderId))
}

/** For a refund that Stripe had accepted. Getting the money to the buyer now takes a person. */
export function failRefund(db: Db, refund: Refund, reason: string): void {
  const { orderId, amount } = refund
  takeBackRefund(db, refund, reason)
  addOrderEvent(db, orderId, { kind: 'refund_failed', amount, note: reason })
  raiseOrderReminder(db, 'refund_failed', getOrder(db, orderId))
}

/** A refund whose money staff send themselves. */
export function recordRefund(db: Db, actor: Actor, orderId: number, input: NewRefund): void {
  write(db, () => {
    const refund = createRefund(db, actor, getOrder(db, orderId), input)
    completeRefund(db, refund)
  })
}
