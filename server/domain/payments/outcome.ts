import { eq, or } from 'drizzle-orm'
import type Stripe from 'stripe'
import { write, type Db } from '#db/client'
import { cardPayments } from '#db/schema'
import { releaseKey } from '#platform/idempotency'
import { fullName } from '#shared/catalog/products'
import { formatMoney } from '#shared/texts/format'
import { awaitsCard } from '#shared/orders/order'
import { mergeIntoCart, type NewCartLine } from '../cart/changes'
import { findCartById } from '../cart/owner'
import { recordCancellation } from '../orders/cancel'
import { updateCardPayment } from '../orders/card-payments'
import { addOrderEvent, hasOrderEvent } from '../orders/history'
import { announceOrder } from '../orders/mails'
import { getOrder, linesOf, type Order } from '../orders/queries'
import { recordPayment } from '../orders/status'
import { fromStripeAmount, toStripeAmount } from '../stripe/amounts'
import { readSettings } from '../settings/settings'
import { addOrderReminder, addReminder } from '../todos/reminders'
import { reconcileDisputes } from './disputes'
import { reconcileRefunds } from '../orders/refunds/stripe-updates'
import { idOf } from '../stripe/client'

// What Stripe says may repeat, race or come out of order. Each function here reads the order under
// the write lock and does nothing if the news is old, so the order of arrival does not matter.

type Session = Stripe.Checkout.Session

function restoreCart(db: Db, order: Order) {
  const cart = order.cartId ? findCartById(db, order.cartId) : undefined
  if (!cart) return

  const lines: NewCartLine[] = []
  for (const { variantId, name, title, quantity } of linesOf(db, order.id)) {
    if (variantId) lines.push({ variantId, quantity, productName: fullName(name, title) })
  }

  mergeIntoCart(db, cart, lines, order.discountCode)
}

/**
 * Gives back the stock, the discount's use and the cart of an order that will not be paid. A
 * payment is never undone.
 */
export function abandonOrder(db: Db, orderId: number): void {
  write(db, () => {
    const order = getOrder(db, orderId)
    updateCardPayment(db, orderId, { dueAt: null })
    if (!awaitsCard(order)) return

    recordCancellation(db, order, { restock: true })
    // The same request may now be sent again, and must make a new order.
    releaseKey(db, order.idempotencyKey)
    restoreCart(db, order)
  })
}

/**
 * Abandons an order without an answer from Stripe, and asks again later in case it was paid after
 * all.
 */
export function abandonAndRecheck(db: Db, orderId: number, recheckAt: string | null): void {
  write(db, () => {
    abandonOrder(db, orderId)

    const { paymentStatus } = getOrder(db, orderId)
    if (paymentStatus === 'unpaid') updateCardPayment(db, orderId, { dueAt: recheckAt })
  })
}

function isForExactTotal(session: Session, order: Order) {
  const sameAmount = session.amount_total === toStripeAmount(order.total, order.currency)
  const sameCurrency = session.currency?.toUpperCase() === order.currency
  return sameAmount && sameCurrency
}

/** The order stays unpaid, for a person to look into. */
function recordMismatch(db: Db, order: Order, session: Session) {
  if (hasOrderEvent(db, order.id, session.id)) return

  const note = `${session.id}: ${session.amount_total} ${session.currency}`
  addOrderEvent(db, order.id, { kind: 'mismatch', key: session.id, note })
  updateCardPayment(db, order.id, { dueAt: null })
  addOrderReminder(db, 'review', order)
}

/** The only way in which a card order becomes paid. */
function acceptPayment(db: Db, order: Order, session: Session) {
  if (order.paymentStatus !== 'unpaid') return
  if (!isForExactTotal(session, order)) {
    recordMismatch(db, order, session)
    return
  }

  const paymentIntent = idOf(session.payment_intent)
  updateCardPayment(db, order.id, { sessionId: session.id, paymentIntent, dueAt: null })
  const paidOrder = recordPayment(db, order, { actor: 'Stripe' })

  if (paidOrder.fulfilmentStatus === 'cancelled') addOrderReminder(db, 'refund', paidOrder)
  else announceOrder(db, paidOrder)

  // Stripe may have told of a refund or a dispute before it told of the payment.
  if (!paymentIntent) return
  reconcileRefunds(db, paymentIntent)
  reconcileDisputes(db, paymentIntent)
}

/** Sessions of other programs on the same Stripe account have no order here. */
function findOrderOf(db: Db, session: Session) {
  // By our own reference too: the answer that carried the session's id may have been lost.
  const hasReference = eq(cardPayments.reference, session.client_reference_id ?? '')
  const isItsPayment = or(eq(cardPayments.sessionId, session.id), hasReference)
  const payment = db.select().from(cardPayments).where(isItsPayment).get()
  return payment && getOrder(db, payment.orderId)
}

/**
 * Somebody has paid for an order that is gone, as after a restore. The shop's own sessions lead back
 * to the order that they name, and other programs' do not.
 */
function noteStrayPayment(db: Db, session: Session) {
  const { id, client_reference_id: token, success_url: returnUrl } = session
  const isOurs = token && (!returnUrl || returnUrl.includes('/orders/'))
  if (!isOurs || session.payment_status !== 'paid') return

  const currency = session.currency?.toUpperCase() ?? readSettings(db).currency
  const amount = formatMoney(fromStripeAmount(session.amount_total ?? 0, currency), currency, 'en')
  const facts = [amount, session.customer_email, idOf(session.payment_intent) ?? id]
  addReminder(db, 'stray_payment', id, { text: facts.filter(Boolean).join(', ') })
}

/**
 * For a session that can no longer be paid: takes its payment if it has one, or else abandons its
 * order.
 */
export function applyEndedSession(db: Db, session: Session): void {
  write(db, () => {
    const order = findOrderOf(db, session)
    if (!order) noteStrayPayment(db, session)
    else if (session.payment_status === 'paid') acceptPayment(db, order, session)
    else abandonOrder(db, order.id)
  })
}

/** Acts on a session once it is paid or has expired. */
export function applySession(db: Db, session: Session): void {
  const hasEnded = session.payment_status === 'paid' || session.status === 'expired'
  if (hasEnded) applyEndedSession(db, session)
}
