import { and, desc, eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { cardPayments, orders } from '#db/schema'
import { awaitsCard } from '#shared/orders'
import type { Order } from './create'
import { MINUTE, now } from '#platform/time'
import { assertChargeable } from '../pricing/card-amounts'

type Payment = typeof cardPayments.$inferSelect

export const paymentOf = (db: Db, orderId: number) =>
  db.select().from(cardPayments).where(eq(cardPayments.orderId, orderId)).get()

export const updatePayment = (db: Db, orderId: number, values: Partial<Payment>) =>
  db.update(cardPayments).set(values).where(eq(cardPayments.orderId, orderId)).returning().get()

/** Part of placing the order, so that even after a crash something comes back for the stock that it holds. */
export function expectPayment(db: Db, order: Order) {
  assertChargeable(order.total, order.currency)
  // Stripe keeps a session open for at least 30 minutes from the moment it is created.
  db.insert(cardPayments)
    .values({ orderId: order.id, expiresAt: now(32 * MINUTE), dueAt: now(MINUTE) })
    .run()
}

/** The order that a cart became, if its shopper has come back without paying. */
export function unpaidOrderFrom(db: Db, cartId: number) {
  const order = db
    .select()
    .from(orders)
    .where(and(eq(orders.cartId, cartId), eq(orders.paymentMethod, 'stripe')))
    .orderBy(desc(orders.id))
    .get()
  return order && awaitsCard(order) ? { number: order.number, token: order.token } : null
}
