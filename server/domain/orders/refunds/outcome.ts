import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { refunds } from '#db/schema'
import { releaseKey } from '#platform/idempotency'
import { MINUTE, now } from '#platform/time'
import { takeMoney } from '#shared/orders/refund-lines'
import { formatMoney } from '#shared/texts/format'
import { addReminder, completeReminder, raiseOrderReminder } from '../../todos/reminders'
import { bookFailedRefund, bookSentAmount, creditRefund } from '../accounting/entries'
import { restockRefundedUnits } from '../fulfilment/restock'
import { addOrderEvent, logOrderActivity, queueOrderEvent } from '../history'
import { mailBuyer } from '../mails'
import { refundToGiftCards } from '../paying/back-to-gift-cards'
import { undoRevoking } from '../paying/sold-gift-cards'
import { getOrder, partsOf, type Order } from '../queries'
import { updateFulfilment, updateRefundedSum } from '../status'
import {
  insertRefund,
  refundsOf,
  sentAmountOf,
  standingRefundsOf,
  updateRefund,
  type Refund,
} from './queries'
import { conflict } from '#platform/errors'
import { newToken } from '#platform/tokens'
import { leftForGiftCards } from './refundable'
import type { RefundInput } from '#shared/schemas/orders'
import type { Actor } from '../../activity/log'
import { bookExchangeShare, owedFromExchanges } from '../paying/exchanges'
import { storeRefund, waysFor, type Draft } from './create'

// A requested refund succeeds or fails, perhaps after a time of being pending. One that has succeeded
// can still fail. All of this needs a transaction.

/** By then the request that promised a refund has sent it, unless it was cut off. */
const SEND_AFTER = MINUTE

function completePendingReminder(db: Db, orderId: number) {
  const hasPending = refundsOf(db, orderId).some(refund => refund.state === 'pending')
  if (!hasPending) completeReminder(db, 'refund_pending', orderId)
}

/** Once later refunds have made up for those that failed. */
function completeFailureReminder(db: Db, orderId: number) {
  let owed = 0
  for (const refund of refundsOf(db, orderId)) {
    const { state } = refund
    const amount = refund.amount - refund.toExchange + refund.fromExchange
    if (state === 'failed') owed += amount
    if (state === 'succeeded') owed = Math.max(0, owed - amount)
  }
  const isSettled = owed === 0 && owedFromExchanges(db, getOrder(db, orderId)) === 0
  if (isSettled) completeReminder(db, 'refund_failed', orderId)
}

/** Whoever has received a parcel need not be the one who goes to the bank. */
function askToSendByHand(db: Db, order: Order, refund: Refund) {
  const amount = formatMoney(sentAmountOf(refund), order.currency, 'en')
  const reminder = { text: `${amount}, #${order.number}`, orderId: order.id }
  addReminder(db, 'send_refund', refund.id, reminder)
}

function eventOf({ amount, toExchange, fromExchange }: Refund) {
  if (fromExchange > 0) return { kind: 'passed_on', amount: fromExchange } as const
  if (toExchange > 0) return { kind: 'exchanged', amount } as const
  return { kind: amount > 0 ? 'refunded' : 'dropped', amount } as const
}

/** The money is on its way to the buyer, who is told so. Units that cost nothing just leave the order. */
export function completeRefund(db: Db, refund: Refund): void {
  const { orderId, amount, note, actor } = refund
  updateRefund(db, refund.id, { state: 'succeeded', reason: '', dueAt: null })
  const order = updateRefundedSum(db, getOrder(db, orderId))

  const event = addOrderEvent(db, orderId, { ...eventOf(refund), note, actor })
  const toOrders = bookExchangeShare(db, order, refund)
  const toCards = refundToGiftCards(db, order, refund)
  const sent = bookSentAmount(db, order, refund, event.at)
  creditRefund(db, order, refund, event, [...toOrders, ...toCards, ...sent])
  if (refund.restock) restockRefundedUnits(db, order, actor)
  if (refund.toOriginal > 0) passOn(db, { name: actor }, getOrder(db, order.exchangeOfId!))

  completePendingReminder(db, orderId)
  completeFailureReminder(db, orderId)
  if (order.paymentStatus === 'refunded') {
    completeReminder(db, 'refund', orderId)
    if (owedFromExchanges(db, order) === 0) completeReminder(db, 'refund_failed', orderId)
  }

  queueOrderEvent(db, 'order.refunded', order)
  if (amount > refund.toExchange) mailBuyer(db, 'refunded', order, { amount, refundId: refund.id })
  const changes = [formatMoney(amount, order.currency, 'en')]
  logOrderActivity(db, { id: refund.actorId ?? undefined, name: actor }, 'refunded', order, changes)
}

/** A refund that follows from another step. If Stripe has a part in it, it is sent after the transaction. */
export function promiseRefund(db: Db, actor: Actor, order: Order, draft: Draft): void {
  const refund = storeRefund(db, actor, order, { ...draft, promised: true })

  if (sentAmountOf(refund) === 0) {
    completeRefund(db, refund)
  } else if (order.paymentMethod === 'stripe') {
    updateRefund(db, refund.id, { key: newToken(), dueAt: now(SEND_AFTER) })
  } else {
    completeRefund(db, refund)
    askToSendByHand(db, order, refund)
  }
}

/** Sends the buyer what an order's exchanges have given back to it. */
export function passOn(
  db: Db,
  actor: Actor,
  order: Order,
  refundTo?: RefundInput['refundTo'],
): void {
  const fromExchange = owedFromExchanges(db, order)
  if (fromExchange === 0) throw conflict('refund_nothing')

  const claims = standingRefundsOf(db, order.id)
  const toGiftCards = Math.min(fromExchange, leftForGiftCards(db, order, claims))
  const ways = waysFor(db, order, fromExchange - toGiftCards, refundTo)
  const refundLines = takeMoney(partsOf(db, order), 0)
  promiseRefund(db, actor, order, { refundLines, fromExchange, toGiftCards, ...ways })
}

/** The buyer is told nothing yet. */
export function markRefundPending(db: Db, refund: Refund, reason: string, recheckAt: string): void {
  const { orderId, amount, actor } = refund
  updateRefund(db, refund.id, { state: 'pending', reason, dueAt: recheckAt })
  addOrderEvent(db, orderId, { kind: 'refund_pending', amount, note: reason, actor })
  raiseOrderReminder(db, 'refund_pending', getOrder(db, orderId))
}

/**
 * What has gone to gift cards may be spent by now, and what has gone to the original order is sent.
 * That part stays, as a refund of its own.
 */
function keepUnsentShare(db: Db, before: Order, failed: Refund) {
  const { orderId, toGiftCards, toOriginal, note, actor } = failed
  const share = toGiftCards + toOriginal
  if (share === 0) return

  const isPassedOn = failed.fromExchange > 0
  const money = isPassedOn ? { amount: 0, fromExchange: share } : { amount: share }
  const refundLines = takeMoney(failed.refundLines, money.amount)
  const values = { orderId, ...money, toGiftCards, toOriginal, refundLines, note, actor }
  const kept = insertRefund(db, { ...values, state: 'succeeded' })

  const order = updateRefundedSum(db, before)
  const kind = toGiftCards > 0 ? 'gift_card_returned' : 'refunded'
  const event = addOrderEvent(db, orderId, { kind, amount: share })
  const method = toGiftCards > 0 ? 'gift_card' : 'exchange'
  creditRefund(db, order, kept, event, [{ method, detail: '', amount: share }])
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
  keepUnsentShare(db, order, refund)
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
