import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { cardPayments } from '#db/schema'
import { MINUTE, now } from '#platform/time'
import { assertChargeable } from '../stripe/amounts'
import { getOrder, type Order } from './queries'
import { dueOf } from '#shared/orders/balance'
import { newToken } from '#platform/tokens'

export type CardPayment = typeof cardPayments.$inferSelect

// Stripe keeps a session open for at least 30 minutes from the moment it is created.
const TIME_TO_PAY = 32 * MINUTE
const FIRST_CHECK_AFTER = MINUTE

const selectOfOrder = prepared(db =>
  db
    .select()
    .from(cardPayments)
    .where(eq(cardPayments.orderId, placeholder('orderId'))),
)

export function findCardPayment(db: Db, orderId: number): CardPayment | undefined {
  return selectOfOrder(db).get({ orderId })
}

export function updateCardPayment(
  db: Db,
  orderId: number,
  values: Partial<CardPayment>,
): CardPayment {
  return db
    .update(cardPayments)
    .set(values)
    .where(eq(cardPayments.orderId, orderId))
    .returning()
    .get()
}

/**
 * Part of placing the order, so that even after a crash a job comes back for the stock that it
 * holds.
 */
export function createCardPayment(db: Db, order: Order): void {
  const amount = dueOf(order)
  assertChargeable(amount, order.currency)

  const payment = {
    orderId: order.id,
    amount,
    reference: order.token,
    expiresAt: now(TIME_TO_PAY),
    dueAt: now(FIRST_CHECK_AFTER),
  }
  db.insert(cardPayments).values(payment).run()
}

/** An exchange's order outlives Stripe's page. Its buyer can ask for another. */
export function resetCardPayment(db: Db, orderId: number): void {
  const noSession = { sessionId: null, url: null, dueAt: null, method: '' }
  updateCardPayment(db, orderId, { ...noSession, reference: newToken() })
}

/** Starts the time to pay, unless it is running. */
export function restartCardPayment(db: Db, order: Order): void {
  if (findCardPayment(db, order.id)?.dueAt) return

  const times = { expiresAt: now(TIME_TO_PAY), dueAt: now(FIRST_CHECK_AFTER) }
  updateCardPayment(db, order.id, { ...times, amount: dueOf(order) })
}

export function findOrderPaidBy(db: Db, paymentIntent: string): Order | undefined {
  const payment = db
    .select()
    .from(cardPayments)
    .where(eq(cardPayments.paymentIntent, paymentIntent))
    .get()
  return payment && getOrder(db, payment.orderId)
}
