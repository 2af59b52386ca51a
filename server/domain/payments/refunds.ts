import { and, eq } from 'drizzle-orm'
import type Stripe from 'stripe'
import { write, type Db } from '#db/client'
import { cardPayments, cardRefunds } from '#db/schema'
import type { Config } from '#platform/config'
import { messageOf, ShopError } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { rowExists } from '#platform/rows'
import { sum } from '#shared/money'
import type { RefundInput } from '#shared/schemas/orders'
import type { Actor } from '../activity/log'
import { assertRefundable, recordRefund } from '../fulfilment/refund'
import { findCardPayment } from '../orders/card-payments'
import { addOrderEvent, hasOrderEvent } from '../orders/history'
import { getOrder, type Order } from '../orders/queries'
import { fromStripeAmount, toStripeAmount } from '../pricing/card-amounts'
import { addOrderReminder } from '../todos/reminders'
import { idOf, stripeClient } from './stripe'

interface CardRefundRequest {
  order: Order
  paymentIntent: string
  /** In Stripe's unit. */
  amount: number
  key: string
}

const STRIPE: Actor = { name: 'Stripe' }
const MAX_IDEMPOTENCY_KEY_LENGTH = 255

function hasFailed(refund: Stripe.Refund) {
  return refund.status === 'failed' || refund.status === 'canceled'
}

function findOrderPaidBy(db: Db, paymentIntent: string) {
  const payment = db
    .select()
    .from(cardPayments)
    .where(eq(cardPayments.paymentIntent, paymentIntent))
    .get()
  return payment && getOrder(db, payment.orderId)
}

/**
 * Stripe tells of each refund twice, by itself and in its charge's running total, and either may
 * come first or not at all: the larger of the two sums is the truth so far.
 */
function refundedAtStripe(db: Db, paymentIntent: string) {
  const reports = db
    .select()
    .from(cardRefunds)
    .where(eq(cardRefunds.paymentIntent, paymentIntent))
    .all()

  const singleRefunds = reports.filter(report => !report.runningTotal).map(report => report.amount)
  const runningTotals = reports.filter(report => report.runningTotal).map(report => report.amount)
  return Math.max(sum(singleRefunds), ...runningTotals)
}

/** Brings an order up to what Stripe has refunded. */
export function reconcileRefunds(db: Db, paymentIntent: string, actor = STRIPE, note = ''): void {
  const order = findOrderPaidBy(db, paymentIntent)
  if (!order) return

  const reported = fromStripeAmount(refundedAtStripe(db, paymentIntent), order.currency)
  const refunded = Math.min(reported, order.total)
  if (refunded <= order.refunded) return

  const amount = refunded - order.refunded
  recordRefund(db, actor, order.id, { amount, note, key: `stripe ${refunded}` })
}

function storeRunningTotal(db: Db, paymentIntent: string, charge: Stripe.Charge) {
  const amount = charge.amount_refunded
  db.insert(cardRefunds)
    .values({ id: `${charge.id} ${amount}`, paymentIntent, amount, runningTotal: true })
    .onConflictDoNothing()
    .run()
}

/** Acts on Stripe's news that a charge has been refunded, in part or in full. */
export function applyCharge(db: Db, charge: Stripe.Charge): void {
  const paymentIntent = idOf(charge.payment_intent)
  if (!paymentIntent) return

  write(db, () => {
    storeRunningTotal(db, paymentIntent, charge)
    reconcileRefunds(db, paymentIntent)
  })
}

function applySuccessfulRefund(db: Db, paymentIntent: string, refund: Stripe.Refund) {
  db.insert(cardRefunds)
    .values({ id: refund.id, paymentIntent, amount: refund.amount })
    .onConflictDoNothing()
    .run()
  reconcileRefunds(db, paymentIntent)
}

function applyFailedRefund(db: Db, paymentIntent: string, refund: Stripe.Refund) {
  // It no longer adds to the sum, so a refund that makes up for it is not counted on top.
  db.insert(cardRefunds)
    .values({ id: refund.id, paymentIntent, amount: 0 })
    .onConflictDoUpdate({ target: cardRefunds.id, set: { amount: 0 } })
    .run()

  const order = findOrderPaidBy(db, paymentIntent)
  if (!order || hasOrderEvent(db, order.id, refund.id)) return

  // Making up for it takes a person.
  const amount = fromStripeAmount(refund.amount, order.currency)
  addOrderEvent(db, order.id, { kind: 'refund_failed', key: refund.id, amount, actor: STRIPE.name })
  addOrderReminder(db, 'review', order)
}

/** Acts on Stripe's news of one refund. */
export function applyRefund(db: Db, refund: Stripe.Refund): void {
  const paymentIntent = idOf(refund.payment_intent)
  if (!paymentIntent) return

  write(db, () => {
    if (hasFailed(refund)) applyFailedRefund(db, paymentIntent, refund)
    else applySuccessfulRefund(db, paymentIntent, refund)
  })
}

async function requestRefund(
  db: Db,
  config: Config,
  { order, paymentIntent, amount, key }: CardRefundRequest,
) {
  const stripe = await stripeClient(db, config)
  const fullKey = `refund-${order.token}-${encodeURIComponent(key)}`
  const idempotencyKey = fullKey.slice(0, MAX_IDEMPOTENCY_KEY_LENGTH)

  try {
    return await stripe.refunds.create(
      { payment_intent: paymentIntent, amount, expand: ['charge'] },
      { idempotencyKey },
    )
  } catch (cause) {
    throw new ShopError('unavailable', 'refund_failed', { reason: messageOf(cause) }, { cause })
  }
}

function storeRequestedRefund(db: Db, request: CardRefundRequest, refund: Stripe.Refund) {
  const { paymentIntent, amount, key } = request

  // The webhook may have told of the refund already, without the key.
  db.insert(cardRefunds)
    .values({ id: refund.id, paymentIntent, amount, key })
    .onConflictDoUpdate({ target: cardRefunds.id, set: { key } })
    .run()

  const { charge } = refund
  if (charge && typeof charge === 'object') storeRunningTotal(db, paymentIntent, charge)
}

function wasRequested(db: Db, paymentIntent: string, key: string) {
  const where = and(eq(cardRefunds.paymentIntent, paymentIntent), eq(cardRefunds.key, key))
  return rowExists(db, cardRefunds, where)
}

/** A refund from the back office: through Stripe for a card, and otherwise only recorded. */
export async function refundOrder(
  db: Db,
  config: Config,
  actor: Actor,
  id: number,
  input: RefundInput,
): Promise<{ id: number }> {
  const paymentIntent = findCardPayment(db, id)?.paymentIntent
  if (!paymentIntent) {
    recordRefund(db, actor, id, input)
    return { id }
  }
  if (wasRequested(db, paymentIntent, input.key)) return { id }

  const order = getOrder(db, id)
  assertRefundable(order, input.amount)

  const amount = toStripeAmount(input.amount, order.currency, 'amount')
  const request = { order, paymentIntent, amount, key: input.key }
  const refund = await requestRefund(db, config, request)
  if (hasFailed(refund)) {
    throw new ShopError('unavailable', 'refund_failed', { reason: refund.failure_reason ?? '' })
  }

  await writeWhenFree(db, () => {
    storeRequestedRefund(db, request, refund)
    reconcileRefunds(db, paymentIntent, actor, input.note)
  })
  return { id }
}
