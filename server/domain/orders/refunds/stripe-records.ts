import { eq, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { cardRefunds } from '#db/schema'
import { fromStripeAmount } from '../../stripe/amounts'
import { findCardPayment } from '../card-payments'
import { getOrder } from '../queries'
import { refundsOf, sentAmountOf, succeededRefundsOf, updateRefund, type Refund } from './queries'

/** What Stripe has last said about one refund. */
export type CardRefund = typeof cardRefunds.$inferSelect

/** With their amounts in the shop's unit. */
export function cardRefundsOf(db: Db, orderId: number): CardRefund[] {
  const paymentIntent = findCardPayment(db, orderId)?.paymentIntent
  if (!paymentIntent) return []

  const { currency } = getOrder(db, orderId)
  const rows = db
    .select()
    .from(cardRefunds)
    .where(eq(cardRefunds.paymentIntent, paymentIntent))
    .orderBy(sql`rowid`)
    .all()
  return rows.map(row => ({ ...row, amount: fromStripeAmount(row.amount, currency) }))
}

/** Those that no record of the order stands for. */
export function unrecordedCardRefunds(db: Db, orderId: number): CardRefund[] {
  const recordedIds = new Set(refundsOf(db, orderId).map(refund => refund.stripeId))
  return cardRefundsOf(db, orderId).filter(({ id }) => !recordedIds.has(id))
}

/** A card order's refunds from before they were records have no id at Stripe. */
export function unidentifiedRefunds(db: Db, orderId: number): Refund[] {
  const sent = succeededRefundsOf(db, orderId).filter(refund => sentAmountOf(refund) > 0)
  return sent.filter(refund => !refund.stripeId)
}

/** Gives those their ids, by their amounts. */
export function identifyRefunds(db: Db, orderId: number): void {
  for (const refund of unidentifiedRefunds(db, orderId)) {
    const candidates = unrecordedCardRefunds(db, orderId).filter(
      ({ amount }) => amount === refund.amount,
    )
    const match = candidates.find(({ state }) => state !== 'failed') ?? candidates[0]
    if (match) updateRefund(db, refund.id, { stripeId: match.id, key: match.key ?? refund.key })
  }
}
