import { eq } from 'drizzle-orm'
import type Stripe from 'stripe'
import type { Db } from '#db/client'
import { cardRefunds } from '#db/schema'
import type { Config } from '#platform/config'
import { writeWhenFree } from '#platform/locks'
import { HOUR, now } from '#platform/time'
import type { Actor } from '../../activity/log'
import { createFixedRefund } from './create'
import { completeRefund, failRefund, markRefundPending, takeBackRefund } from './outcome'
import { findOrderPaidBy } from '../card-payments'
import {
  cardRefundsOf,
  identifyRefunds,
  unidentifiedRefunds,
  unrecordedCardRefunds,
  type CardRefund,
} from './stripe-records'
import { addOrderEvent, hasOrderEvent } from '../history'
import { getOrder, type Order } from '../queries'
import { refundableBeside } from './refundable'
import { refundsOf, sentAmountOf, standingRefundsOf, updateRefund, type Refund } from './queries'
import { addOrderReminder, raiseOrderReminder } from '../../todos/reminders'
import { idOf, stripeClient } from '../../stripe/client'

// Stripe's updates of refunds may repeat, come out of order, or precede the payment's. So each is
// stored first, and the order's own refunds are then brought into line with what is stored.

const STRIPE: Actor = { name: 'Stripe' }
const PAGE_SIZE = 100

/** A refund only moves forward in this list, so an update to an earlier state is old. */
const STATES: CardRefund['state'][] = ['pending', 'succeeded', 'failed']

/** In case no webhook tells how a pending refund ends. */
export const PENDING_CHECK_INTERVAL = HOUR

function stateOf({ status }: Stripe.Refund): CardRefund['state'] {
  if (status === 'failed' || status === 'canceled') return 'failed'
  return status === 'succeeded' ? 'succeeded' : 'pending'
}

export function storeUpdate(
  db: Db,
  paymentIntent: string,
  refund: Stripe.Refund,
  ownKey?: string,
): void {
  const state = stateOf(refund)
  const stored = db.select().from(cardRefunds).where(eq(cardRefunds.id, refund.id)).get()
  if (stored && STATES.indexOf(state) < STATES.indexOf(stored.state)) return

  const reason = refund.failure_reason ?? refund.pending_reason ?? refund.status ?? ''
  const key = ownKey ?? refund.metadata?.pinecart_key ?? stored?.key ?? null
  db.insert(cardRefunds)
    .values({ id: refund.id, paymentIntent, amount: refund.amount, state, reason, key })
    .onConflictDoUpdate({ target: cardRefunds.id, set: { state, reason, key } })
    .run()
}

function moveTo(db: Db, refund: Refund, { state, reason }: CardRefund) {
  if (refund.state === state || refund.state === 'failed') return

  if (state === 'failed') failRefund(db, refund, reason)
  else if (state === 'succeeded') completeRefund(db, refund)
  else if (refund.state !== 'succeeded')
    markRefundPending(db, refund, reason, now(PENDING_CHECK_INTERVAL))
}

/** A refund that was requested here is known by our key, until it has its id. */
function matchRequests(db: Db, orderId: number) {
  for (const update of unrecordedCardRefunds(db, orderId)) {
    const request = refundsOf(db, orderId).find(
      ({ stripeId, key }) => !stripeId && key !== null && key === update.key,
    )
    const isSame = request && sentAmountOf(request) === update.amount
    if (isSame) updateRefund(db, request.id, { stripeId: update.id })
  }
}

function updateRecorded(db: Db, orderId: number) {
  const updateById = new Map(cardRefundsOf(db, orderId).map(update => [update.id, update]))
  for (const refund of refundsOf(db, orderId)) {
    const update = refund.stripeId && updateById.get(refund.stripeId)
    if (update) moveTo(db, refund, update)
  }
}

/** One that was made at Stripe and had failed before the shop heard of it never counted. */
function noteFailure(db: Db, order: Order, { id, amount, reason }: CardRefund) {
  if (hasOrderEvent(db, order.id, id)) return
  addOrderEvent(db, order.id, { kind: 'refund_failed', key: id, amount, note: reason })
  raiseOrderReminder(db, 'refund_failed', order)
}

/** Stripe knows nothing of store credit or exchanges, so it lets the same money be refunded there again. */
function fits(db: Db, order: Order, { amount }: CardRefund) {
  const claims = standingRefundsOf(db, order.id)
  const { sources } = refundableBeside(db, getOrder(db, order.id), claims)
  if (amount <= sources.other) return true

  if (claims.some(refund => refund.toCredit + refund.toExchange > 0))
    addOrderReminder(db, 'review', order)
  return false
}

/** One that does not fit waits for the update that another has failed. */
function recordOthers(db: Db, order: Order) {
  for (const update of unrecordedCardRefunds(db, order.id)) {
    if (update.state === 'failed') {
      noteFailure(db, order, update)
    } else if (fits(db, order, update)) {
      const created = createFixedRefund(db, STRIPE, order, {
        amount: update.amount,
        toGiftCards: 0,
      })
      const refund = updateRefund(db, created.id, { stripeId: update.id })
      moveTo(db, refund, update)
    }
  }
}

function hasUnrecorded(db: Db, orderId: number) {
  return unrecordedCardRefunds(db, orderId).some(update => update.state !== 'failed')
}

/**
 * Brings an order into line with the stored updates, and tells whether that was enough. If not, it
 * takes Stripe's whole list. Call it inside a transaction.
 */
export function reconcileRefunds(db: Db, paymentIntent: string): boolean {
  const order = findOrderPaidBy(db, paymentIntent)
  if (!order) return true

  matchRequests(db, order.id)
  updateRecorded(db, order.id)
  // Another update may be of a refund that the order counts already.
  if (unidentifiedRefunds(db, order.id).length > 0) return false

  recordOthers(db, order)
  return !hasUnrecorded(db, order.id)
}

/** With the whole list at hand. An earlier version may have counted several refunds as one. */
function settleUnidentified(db: Db, orderId: number) {
  matchRequests(db, orderId)
  identifyRefunds(db, orderId)
  if (!hasUnrecorded(db, orderId)) return
  for (const refund of unidentifiedRefunds(db, orderId)) takeBackRefund(db, refund, 'replaced')
}

/** Asks Stripe for all refunds of a payment, and brings its order into line with them. */
export async function syncRefunds(db: Db, config: Config, paymentIntent: string): Promise<void> {
  const stripe = await stripeClient(db, config)
  const newestFirst: Stripe.Refund[] = []
  // The SDK's list fetches the next page by itself.
  for await (const refund of stripe.refunds.list({
    payment_intent: paymentIntent,
    limit: PAGE_SIZE,
  })) {
    newestFirst.push(refund)
  }

  await writeWhenFree(db, () => {
    for (const refund of newestFirst.toReversed()) storeUpdate(db, paymentIntent, refund)

    const order = findOrderPaidBy(db, paymentIntent)
    if (order) settleUnidentified(db, order.id)
    reconcileRefunds(db, paymentIntent)
  })
}

/** Acts on Stripe's update of one refund. */
export async function applyRefund(db: Db, config: Config, refund: Stripe.Refund): Promise<void> {
  const paymentIntent = idOf(refund.payment_intent)
  if (!paymentIntent) return

  const wasEnough = await writeWhenFree(db, () => {
    storeUpdate(db, paymentIntent, refund)
    return reconcileRefunds(db, paymentIntent)
  })
  if (!wasEnough) await syncRefunds(db, config, paymentIntent)
}

/** A charge has only a running total, which says nothing of the single refunds. */
export async function applyCharge(db: Db, config: Config, charge: Stripe.Charge): Promise<void> {
  const paymentIntent = idOf(charge.payment_intent)
  if (paymentIntent) await syncRefunds(db, config, paymentIntent)
}
