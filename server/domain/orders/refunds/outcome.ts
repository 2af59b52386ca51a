import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { refunds } from '#db/schema'
import { releaseKey } from '#platform/idempotency'
import { now } from '#platform/time'
import type { PaymentShare } from '#shared/orders/payment-names'
import { refundLinesFor } from '#shared/orders/refund-lines'
import { formatMoney } from '#shared/texts/format'
import { completeReminder, raiseOrderReminder } from '../../todos/reminders'
import { bookFailedRefund, bookSentAmount, creditRefund } from '../accounting/entries'
import { restockRefundedUnits } from '../fulfilment/restock'
import { addOrderEvent, logOrderActivity, queueOrderEvent } from '../history'
import { mailBuyer } from '../mails'
import { refundToGiftCards } from '../paying/back-to-gift-cards'
import { undoRevoking } from '../paying/sold-gift-cards'
import { getOrder } from '../queries'
import { updateFulfilment, updateRefundedSum } from '../status'
import { insertRefund, refundsOf, sentAmountOf, updateRefund, type Refund } from './queries'

// A requested refund succeeds or fails, perhaps after a time of being pending. One that has succeeded
// can still fail. All of this needs a transaction.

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
  const toCards = refundToGiftCards(db, order, refund)
  const sent = bookSentAmount(db, order, refund, event.at)
  creditRefund(db, order, refund, event, [...toCards, ...sent])
  if (refund.restock) restockRefundedUnits(db, order, actor)

  completePendingReminder(db, orderId)
  completeFailureReminder(db, orderId)
  if (order.paymentStatus === 'refunded') {
    completeReminder(db, 'refund', orderId)
    completeReminder(db, 'refund_failed', orderId)
  }

  queueOrderEvent(db, 'order.refunded', order)
  if (amount > 0) mailBuyer(db, 'refunded', order, { amount, refundId: refund.id })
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

/** What has gone back to gift cards may be spent by now, so that part stays, as a refund of its own. */
function keepGiftCardShare(db: Db, failed: Refund) {
  const { orderId, toGiftCards: amount, note, actor } = failed
  const refundLines = refundLinesFor(failed.refundLines, { amount })
  const values = { orderId, amount, toGiftCards: amount, refundLines, note, actor }
  const kept = insertRefund(db, { ...values, state: 'succeeded' })

  const order = updateRefundedSum(db, getOrder(db, orderId))
  const event = addOrderEvent(db, orderId, { kind: 'gift_card_returned', amount })
  const share: PaymentShare = { method: 'gift_card', detail: '', amount }
  creditRefund(db, order, kept, event, [share])
}

/** Takes a refund off its order and out of the accounts, so that it can be made again. */
export function takeBackRefund(db: Db, refund: Refund, reason: string): void {
  updateRefund(db, refund.id, { state: 'failed', reason, key: null, dueAt: null })
  releaseKey(db, refund.key)
  undoRevoking(db, refund)
  completePendingReminder(db, refund.orderId)
  updateFulfilment(db, getOrder(db, refund.orderId))
  if (refund.state !== 'succeeded') return

  const order = updateRefundedSum(db, getOrder(db, refund.orderId))
  bookFailedRefund(db, order, refund, now())
  if (refund.toGiftCards > 0) keepGiftCardShare(db, refund)
}

/** For a request that Stripe never took up. */
export function forgetRefund(db: Db, refund: Refund): void {
  db.delete(refunds).where(eq(refunds.id, refund.id)).run()
  undoRevoking(db, refund)
  releaseKey(db, refund.key)
  updateFulfilment(db, getOrder(db, refund.orderId))
}

/** For a refund that Stripe had accepted. Getting the money to the buyer now takes a person. */
export function failRefund(db: Db, refund: Refund, reason: string): void {
  const { orderId } = refund
  const amount = sentAmountOf(refund)
  takeBackRefund(db, refund, reason)
  addOrderEvent(db, orderId, { kind: 'refund_failed', amount, note: reason })
  raiseOrderReminder(db, 'refund_failed', getOrder(db, orderId))
}
