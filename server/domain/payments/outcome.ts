import { eq } from 'drizzle-orm'
import type Stripe from 'stripe'
import { write, type Db } from '#db/client'
import { cardPayments, carts, orders } from '#db/schema'
import { fullName } from '#shared/catalog'
import { awaitsCard } from '#shared/orders'
import { mergeLines } from '../cart/changes'
import { announceOrder } from '../orders/mails'
import { withdraw } from '../fulfilment/cancel'
import { addEvent, hasEvent, type Order } from '../orders/create'
import { linesOf, orderById } from '../orders/show'
import { settle } from '../orders/status'
import { remindOfOrder } from '../todos/reminders'
import { toStripe } from '../pricing/card-amounts'
import { paymentOf, updatePayment } from '../orders/card-payments'
import { reconcileRefunds } from './refunds'
import { idOf } from './stripe'

// What Stripe says may repeat, race or come out of order. Each function here reads the order under the write lock
// and does nothing if the news is old, so the order of arrival does not matter.

/** Gives back the stock, the discount's use and the cart of an order that will not be paid. A payment is never undone. */
export function abandon(db: Db, orderId: number) {
  write(db, () => {
    const order = orderById(db, orderId)
    updatePayment(db, orderId, { dueAt: null })
    if (!awaitsCard(order)) return
    withdraw(db, order, true)
    // The same request may now be sent again, and must make a new order.
    db.update(orders).set({ idempotencyKey: null }).where(eq(orders.id, orderId)).run()
    const cart = db
      .select()
      .from(carts)
      .where(eq(carts.id, order.cartId ?? 0))
      .get()
    const lines = linesOf(db)
      .all(order)
      .flatMap(({ variantId, name, title, quantity }) =>
        variantId ? { variantId, quantity, lastName: fullName(name, title) } : [],
      )
    if (cart) mergeLines(db, cart, lines, order.discountCode)
  })
}

function takePayment(db: Db, order: Order, session: Stripe.Checkout.Session) {
  if (order.paymentStatus !== 'unpaid') return
  if (
    session.amount_total !== toStripe(order.total, order.currency) ||
    session.currency?.toUpperCase() !== order.currency
  ) {
    if (hasEvent(db, order.id, session.id)) return
    addEvent(db, {
      orderId: order.id,
      kind: 'mismatch',
      key: session.id,
      note: `${session.id}: ${session.amount_total} ${session.currency}`,
    })
    updatePayment(db, order.id, { dueAt: null })
    return remindOfOrder(db, 'review', order)
  }
  const paymentIntent = idOf(session.payment_intent)
  updatePayment(db, order.id, { sessionId: session.id, paymentIntent, dueAt: null })
  const paid = settle(db, order, { actor: 'Stripe' })
  if (paid.fulfilmentStatus === 'cancelled') remindOfOrder(db, 'refund', paid)
  else announceOrder(db, paid)
  if (paymentIntent) reconcileRefunds(db, paymentIntent)
}

/** By our own reference too: the answer that carried the session's id may have been lost. */
function orderFor(db: Db, session: Stripe.Checkout.Session) {
  const known = db.select().from(cardPayments).where(eq(cardPayments.sessionId, session.id)).get()
  const order = db
    .select()
    .from(orders)
    .where(
      known ? eq(orders.id, known.orderId) : eq(orders.token, session.client_reference_id ?? ''),
    )
    .get()
  return order && paymentOf(db, order.id) ? order : undefined
}

/** The only way in which a card order becomes paid. Sessions of other programs on the same Stripe account are ignored. */
export function applySession(db: Db, session: Stripe.Checkout.Session, failed = false) {
  if (session.payment_status !== 'paid' && session.status !== 'expired' && !failed) return
  write(db, () => {
    const order = orderFor(db, session)
    if (order && session.payment_status === 'paid') takePayment(db, order, session)
    else if (order) abandon(db, order.id)
  })
}
