import { and, eq } from 'drizzle-orm'
import type Stripe from 'stripe'
import { write, type Db } from '#db/client'
import { cardPayments, cardRefunds } from '#db/schema'
import { sum } from '#shared/money'
import type { RefundInput } from '#shared/schemas/orders'
import type { Actor } from '../activity/log'
import type { Config } from '#platform/config'
import { messageOf, ShopError } from '#platform/errors'
import { assertRefundable, recordRefund } from '../fulfilment/cancel'
import { addEvent, hasEvent } from '../orders/create'
import { orderById } from '../orders/show'
import { remindOfOrder } from '../todos/reminders'
import { fromStripe, toStripe } from '../pricing/card-amounts'
import { paymentOf } from '../orders/card-payments'
import { idOf, stripeFor } from './stripe'

function orderPaidBy(db: Db, paymentIntent: string) {
  const payment = db
    .select()
    .from(cardPayments)
    .where(eq(cardPayments.paymentIntent, paymentIntent))
    .get()
  return payment && orderById(db, payment.orderId)
}

/**
 * Brings an order up to what Stripe has refunded. Stripe tells of each refund twice, by itself and in its charge's
 * running total, and either may come first or not at all: the larger of the two sums is the truth so far.
 */
export function reconcileRefunds(
  db: Db,
  paymentIntent: string,
  actor: Actor = { name: 'Stripe' },
  note = '',
) {
  const order = orderPaidBy(db, paymentIntent)
  if (!order) return
  const reports = db
    .select()
    .from(cardRefunds)
    .where(eq(cardRefunds.paymentIntent, paymentIntent))
    .all()
  const amounts = (runningTotal: boolean) =>
    reports.filter(report => report.runningTotal === runningTotal).map(report => report.amount)
  const refunded = Math.min(
    order.total,
    fromStripe(Math.max(sum(amounts(false)), ...amounts(true)), order.currency),
  )
  if (refunded > order.refunded)
    recordRefund(db, actor, order.id, {
      amount: refunded - order.refunded,
      note,
      key: `stripe ${refunded}`,
    })
}

function noteCharge(db: Db, paymentIntent: string, { id, amount_refunded: amount }: Stripe.Charge) {
  db.insert(cardRefunds)
    .values({ id: `${id} ${amount}`, paymentIntent, amount, runningTotal: true })
    .onConflictDoNothing()
    .run()
}

export function applyCharge(db: Db, charge: Stripe.Charge) {
  const paymentIntent = idOf(charge.payment_intent)
  if (!paymentIntent) return
  write(db, () => {
    noteCharge(db, paymentIntent, charge)
    reconcileRefunds(db, paymentIntent)
  })
}

const hasFailed = (refund: Stripe.Refund) =>
  refund.status === 'failed' || refund.status === 'canceled'

export function applyRefund(db: Db, refund: Stripe.Refund) {
  const paymentIntent = idOf(refund.payment_intent)
  if (!paymentIntent) return
  write(db, () => {
    if (!hasFailed(refund)) {
      db.insert(cardRefunds)
        .values({ id: refund.id, paymentIntent, amount: refund.amount })
        .onConflictDoNothing()
        .run()
      return reconcileRefunds(db, paymentIntent)
    }
    // It no longer adds to the sum, so a refund that makes up for it is not counted on top. That takes a person.
    db.insert(cardRefunds)
      .values({ id: refund.id, paymentIntent, amount: 0 })
      .onConflictDoUpdate({ target: cardRefunds.id, set: { amount: 0 } })
      .run()
    const order = orderPaidBy(db, paymentIntent)
    if (!order || hasEvent(db, order.id, refund.id)) return
    addEvent(db, {
      orderId: order.id,
      kind: 'refund_failed',
      key: refund.id,
      amount: fromStripe(refund.amount, order.currency),
      actor: 'Stripe',
    })
    remindOfOrder(db, 'review', order)
  })
}

/** A refund from the back office: through Stripe for a card, and otherwise only recorded. */
export async function refundOrder(
  db: Db,
  config: Config,
  actor: Actor,
  id: number,
  input: RefundInput,
) {
  const paymentIntent = paymentOf(db, id)?.paymentIntent
  if (!paymentIntent) return recordRefund(db, actor, id, input)
  if (
    db
      .select()
      .from(cardRefunds)
      .where(and(eq(cardRefunds.paymentIntent, paymentIntent), eq(cardRefunds.key, input.key)))
      .get()
  )
    return { id }

  const order = orderById(db, id)
  assertRefundable(order, input.amount)
  const amount = toStripe(input.amount, order.currency, 'amount')
  const refund = await (
    await stripeFor(config)
  ).refunds
    .create(
      { payment_intent: paymentIntent, amount, expand: ['charge'] },
      { idempotencyKey: `refund-${order.token}-${encodeURIComponent(input.key)}`.slice(0, 255) },
    )
    .catch(cause => {
      throw new ShopError('unavailable', 'refund_failed', { reason: messageOf(cause) }, { cause })
    })
  if (hasFailed(refund))
    throw new ShopError('unavailable', 'refund_failed', { reason: refund.failure_reason ?? '' })

  write(db, () => {
    db.insert(cardRefunds)
      .values({ id: refund.id, paymentIntent, amount, key: input.key })
      .onConflictDoUpdate({ target: cardRefunds.id, set: { key: input.key } })
      .run()
    if (refund.charge && typeof refund.charge === 'object')
      noteCharge(db, paymentIntent, refund.charge)
    reconcileRefunds(db, paymentIntent, actor, input.note)
  })
  return { id }
}
