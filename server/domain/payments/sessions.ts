import type Stripe from 'stripe'
import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { translator } from '#platform/i18n'
import { retryWhileLocked } from '#platform/locks'
import { SECOND } from '#platform/time'
import { findCardPayment, type CardPayment } from '../orders/card-payments'
import type { Order } from '../orders/queries'
import { toStripeAmount } from '../stripe/amounts'
import { abandonOrder, applySession } from './outcome'
import { stripeClient } from '../stripe/client'

// A session is Stripe's payment page for one order.

/** A shopper may be waiting for the answer. */
const QUICK_REQUEST = { timeout: 4 * SECOND, maxNetworkRetries: 0 }

export async function createSession(
  db: Db,
  config: Config,
  order: Order,
  { reference, expiresAt }: CardPayment,
): Promise<Stripe.Checkout.Session> {
  const stripe = await stripeClient(db, config)
  const t = translator(order.language)
  const name = t('mail.order', { number: order.number })
  const orderUrl = `${config.url}/orders/${order.token}`

  // One line for the whole order, so that Stripe's sum cannot differ from ours by rounding.
  const wholeOrder = {
    quantity: 1,
    price_data: {
      currency: order.currency.toLowerCase(),
      unit_amount: toStripeAmount(order.total, order.currency),
      product_data: { name },
    },
  }

  return stripe.checkout.sessions.create(
    {
      mode: 'payment',
      line_items: [wholeOrder],
      allowed_payment_method_types: ['card'],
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

/** Asks Stripe how an order's payment stands, and acts on the answer. */
export async function syncSession(db: Db, config: Config, orderId: number): Promise<void> {
  const { sessionId } = findCardPayment(db, orderId)!
  if (!sessionId) return

  const session = await retrieveSession(db, config, sessionId)
  await retryWhileLocked(() => applySession(db, session))
}

/** Closes an order's payment page and abandons the order, unless it turns out to be paid. */
export async function closeSession(db: Db, config: Config, orderId: number): Promise<void> {
  const { sessionId } = findCardPayment(db, orderId)!
  if (!sessionId) {
    await retryWhileLocked(() => abandonOrder(db, orderId))
    return
  }

  const session = await expireIfOpen(db, config, sessionId)
  await retryWhileLocked(() => applySession(db, session))
}
