import { eq, or } from 'drizzle-orm'
import type Stripe from 'stripe'
import { write, type Db } from '#db/client'
import { cardPayments } from '#db/schema'
import { HOUR, now } from '#platform/time'
import { awaitsCard } from '#shared/orders/order'
import { formatMoney } from '#shared/texts/format'
import { findCardPayment, updateCardPayment } from '../orders/card-payments'
import { addOrderEvent, hasOrderEvent } from '../orders/history'
import { announceOrder, mailBuyer } from '../orders/mails'
import { recordPayment } from '../orders/paying/receive'
import { getOrder, updateOrder, type Order } from '../orders/queries'
import { reconcileRefunds } from '../orders/refunds/stripe-updates'
import { readSettings } from '../settings/settings'
import { fromStripeAmount, toStripeAmount } from '../stripe/amounts'
import { idOf } from '../stripe/client'
import { addOrderReminder, addReminder } from '../todos/reminders'
import { abandonOrder, isPaidAtStripe } from './abandon'
import { reconcileDisputes } from './disputes'
import { heldFromGiftCards } from '../orders/paying/back-to-gift-cards'

// What Stripe says may repeat, race or come out of order. Each function here reads the order under
// the write lock and does nothing if the news is old, so the order of arrival does not matter.

type Session = Stripe.Checkout.Session

/** What a buyer's try to pay has come to. */
export interface Attempt {
  /** Such as `card` or `sepa_debit`. Empty if it is not known. */
  method: string
  hasFailed: boolean
}

export const UNKNOWN_ATTEMPT: Attempt = { method: '', hasFailed: false }

/** In case no webhook tells how a delayed payment ends. */
const PENDING_CHECK_INTERVAL = HOUR

function isForExactAmount(db: Db, session: Session, order: Order) {
  const { amount } = findCardPayment(db, order.id)!
  const sameAmount = session.amount_total === toStripeAmount(amount, order.currency)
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

/** The only way in which money from Stripe is booked. */
function acceptPayment(db: Db, order: Order, session: Session) {
  if (!isForExactAmount(db, session, order)) {
    recordMismatch(db, order, session)
    return
  }

  const paymentIntent = idOf(session.payment_intent)
  const values = { sessionId: session.id, paymentIntent, dueAt: null }
  const { amount } = updateCardPayment(db, order.id, values)
  const settled = updateOrder(db, order.id, { paymentPending: false })
  const paidOrder = recordPayment(db, settled, { amount, actor: 'Stripe' })

  const hasConfirmation = order.paymentPending || order.exchangeOfId !== null
  if (paidOrder.fulfilmentStatus === 'cancelled') addOrderReminder(db, 'refund', paidOrder)
  else announceOrder(db, paidOrder, hasConfirmation ? 'paid' : 'confirmation')

  // Stripe may have told of a refund or a dispute before it told of the payment.
  if (!paymentIntent) return
  reconcileRefunds(db, paymentIntent)
  reconcileDisputes(db, paymentIntent)
}

function failureKeyOf(session: Session) {
  return `${session.id} failed`
}

/** The buyer has done their part, and the money takes days. The order keeps its stock until then. */
function waitForPayment(db: Db, order: Order, session: Session) {
  if (hasOrderEvent(db, order.id, failureKeyOf(session))) return

  const values = { sessionId: session.id, dueAt: now(PENDING_CHECK_INTERVAL) }
  const { amount } = updateCardPayment(db, order.id, values)
  if (order.paymentPending) return

  const waiting = updateOrder(db, order.id, { paymentPending: true })
  addOrderEvent(db, order.id, { kind: 'payment_pending', amount, actor: 'Stripe' })
  if (awaitsCard(waiting)) mailBuyer(db, 'confirmation', waiting)
}

function failPayment(db: Db, order: Order, session: Session) {
  const key = failureKeyOf(session)
  if (hasOrderEvent(db, order.id, key)) return

  const fromGiftCards = heldFromGiftCards(db, order.id)
  addOrderEvent(db, order.id, { kind: 'payment_failed', key, actor: 'Stripe' })
  updateOrder(db, order.id, { paymentPending: false })
  abandonOrder(db, order.id)
  if (awaitsCard(order)) mailBuyer(db, 'paymentFailed', order, { amount: fromGiftCards })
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
  const isMoney = session.payment_status === 'paid' && session.livemode !== false
  if (!isOurs || !isMoney) return

  const currency = session.currency?.toUpperCase() ?? readSettings(db).currency
  const amount = formatMoney(fromStripeAmount(session.amount_total ?? 0, currency), currency, 'en')
  const facts = [amount, session.customer_email, idOf(session.payment_intent) ?? id]
  addReminder(db, 'stray_payment', id, { text: facts.filter(Boolean).join(', ') })
}

function applyToOrder(db: Db, order: Order, session: Session, { method, hasFailed }: Attempt) {
  if (isPaidAtStripe(db, order)) return
  if (method) updateCardPayment(db, order.id, { method })

  if (session.payment_status === 'paid') acceptPayment(db, order, session)
  else if (hasFailed) failPayment(db, order, session)
  else if (session.status === 'complete') waitForPayment(db, order, session)
  else abandonOrder(db, order.id)
}

/** Acts on a session that its buyer has finished, or that has expired. */
export function applySession(db: Db, session: Session, attempt = UNKNOWN_ATTEMPT): void {
  const isStillOpen = session.status === 'open' && session.payment_status !== 'paid'
  if (isStillOpen && !attempt.hasFailed) return

  write(db, () => {
    const order = findOrderOf(db, session)
    if (order) applyToOrder(db, order, session, attempt)
    else noteStrayPayment(db, session)
  })
}
