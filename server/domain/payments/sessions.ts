import type Stripe from 'stripe'
import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { translator } from '#platform/i18n'
import { retryWhileLocked } from '#platform/locks'
import { SECOND } from '#platform/time'
import { findCardPayment, type CardPayment } from '../orders/card-payments'
import type { Order } from '../orders/queries'
import { toStripeAmount } from '../stripe/amounts'
import { abandonOrder } from './abandon'
import { applySession, UNKNOWN_ATTEMPT, type Attempt } from './outcome'
import { idOf, stripeClient } from '../stripe/client'

// A session is Stripe's payment page for one order.

/** A shopper may be waiting for the answer. */
const QUICK_REQUEST = { timeout: 4 * SECOND, maxNetworkRetries: 0 }

export async function createSession(
  db: Db,
  config: Config,
  order: Order,
  { reference, expiresAt, amount }: CardPayment,
): Promise<Stripe.Checkout.Session> {
  const stripe = await stripeClient(db, config)
  const t = translator(order.language)
  const name = t('mail.order', { number: order.number })
  const orderUrl = `${config.url}/orders/${order.token}`

  // One line for all that is due, so that Stripe's sum cannot differ from ours by rounding.
  const wholeOrder = {
    quantity: 1,
    price_data: {
      currency: order.currency.toLowerCase(),
      unit_amount: toStripeAmount(amount, order.currency),
      product_data: { name },
    },
  }

  // It names no payment methods, so Stripe offers those that the merchant has turned on there.
  return stripe.checkout.sessions.create(
    {
      mode: 'payment',
      line_items: [wholeOrder],
      adaptive_pricing: { enabled: false },
      // Some accounts have it on by default. Stripe would then be the seller, and add its own tax.
      managed_payments: { enabled: false },
      client_reference_id: reference,
      customer_email: order.email,
      payment_intent_data: { description: name },
      locale: order.language,
      expires_at: Math.floor(Date.parse(expiresAt) / SECOND),
      success_url: `${orderUrl}?placed`,
      cancel_url: `${orderUrl}?cancelled`,
    },
    { idempotencyKey: `order-${reference}` },
  )
}

async function retrieveSession(db: Db, config: Config, sessionId: string) {
  const stripe = await stripeClient(db, config)
  return stripe.checkout.sessions.retrieve(sessionId, {}, QUICK_REQUEST)
}

async function expireIfOpen(db: Db, config: Config, sessionId: string) {
  const session = await retrieveSession(db, config, sessionId)
  if (session.status !== 'open') return session

  const stripe = await stripeClient(db, config)
  try {
    return await stripe.checkout.sessions.expire(sessionId)
  } catch {
    // Expiring fails if the shopper has just paid, which a second look then shows.
    return retrieveSession(db, config, sessionId)
  }
}

/** A wallet such as Apple Pay counts as a card at Stripe. */
function methodOf({ payment_method: method }: Stripe.PaymentIntent) {
  if (!method || typeof method === 'string') return ''
  return method.card?.wallet?.type ?? method.type
}

/** A session does not tell how it was paid, or that a delayed payment has failed. Its intent does. */
async function findAttempt(
  db: Db,
  config: Config,
  session: Stripe.Checkout.Session,
): Promise<Attempt> {
  const intentId = idOf(session.payment_intent)
  if (!intentId || session.status !== 'complete') return UNKNOWN_ATTEMPT

  try {
    const stripe = await stripeClient(db, config)
    const wanted = { expand: ['payment_method'] }
    const intent = await stripe.paymentIntents.retrieve(intentId, wanted, QUICK_REQUEST)
    const hasFailed = intent.status === 'requires_payment_method' || intent.status === 'canceled'
    return { method: methodOf(intent), hasFailed }
  } catch {
    // The money counts without its method's name, and a failure is found at the next look.
    return UNKNOWN_ATTEMPT
  }
}

/** Acts on how a session stands. */
export async function followSession(
  db: Db,
  config: Config,
  session: Stripe.Checkout.Session,
): Promise<void> {
  const attempt = await findAttempt(db, config, session)
  await retryWhileLocked(() => applySession(db, session, attempt))
}

/** Asks Stripe how an order's payment stands, and acts on the answer. */
export async function syncSession(db: Db, config: Config, orderId: number): Promise<void> {
  const { sessionId } = findCardPayment(db, orderId)!
  if (!sessionId) return

  const session = await retrieveSession(db, config, sessionId)
  await followSession(db, config, session)
}

/** Closes an order's payment page and abandons the order, unless its buyer turns out to have paid. */
export async function closeSession(db: Db, config: Config, orderId: number): Promise<void> {
  const { sessionId } = findCardPayment(db, orderId)!
  if (!sessionId) {
    await retryWhileLocked(() => abandonOrder(db, orderId))
    return
  }

  const session = await expireIfOpen(db, config, sessionId)
  await followSession(db, config, session)
}
