import { lte } from 'drizzle-orm'
import { claim, write, type Db } from '#db/client'
import { cardPayments } from '#db/schema'
import { awaitsCard } from '#shared/orders'
import { findCart, type CartOwner } from '../cart/owner'
import type { Config } from '#platform/config'
import { conflict, invalid, ShopError } from '#platform/errors'
import { translator } from '#platform/i18n'
import type { Order } from '../orders/create'
import { orderById } from '../orders/show'
import { DAY, HOUR, MINUTE, now, SECOND } from '#platform/time'
import { toStripe } from '../pricing/card-amounts'
import { abandon, applySession } from './outcome'
import { paymentOf, updatePayment } from '../orders/card-payments'
import { stripeCode, stripeFor } from './stripe'

async function createSession(config: Config, order: Order, expiresAt: string) {
  const page = `${config.url}/orders/${order.token}`
  const name = translator(order.language)('mail.order', { number: order.number })
  return (await stripeFor(config)).checkout.sessions.create(
    {
      mode: 'payment',
      // One line for the whole order, so that Stripe's sum cannot differ from ours by rounding.
      line_items: [
        {
          quantity: 1,
          price_data: {
            currency: order.currency.toLowerCase(),
            unit_amount: toStripe(order.total, order.currency),
            product_data: { name },
          },
        },
      ],
      allowed_payment_method_types: ['card'],
      adaptive_pricing: { enabled: false },
      client_reference_id: order.token,
      customer_email: order.email,
      payment_intent_data: { description: name },
      locale: order.language,
      expires_at: Math.floor(Date.parse(expiresAt) / SECOND),
      success_url: `${page}?placed`,
      cancel_url: `${page}?cancelled`,
    },
    { idempotencyKey: `order-${order.token}` },
  )
}

/** Where the shopper pays for an order that has been placed. If Stripe fails, the order is undone and the cart is theirs again. */
export async function paymentUrl(db: Db, config: Config, order: Order) {
  if (!awaitsCard(order)) return undefined
  const payment = paymentOf(db, order.id)!
  if (payment.url) return payment.url
  try {
    const { id: sessionId, url } = await createSession(config, order, payment.expiresAt)
    write(db, () => updatePayment(db, order.id, { sessionId, url }))
    if (!url || orderById(db, order.id).fulfilmentStatus === 'cancelled')
      throw new Error('The session came too late, or without an address')
    return url
  } catch (cause) {
    // A repeat of this request may have succeeded meanwhile.
    const { url } = paymentOf(db, order.id)!
    if (url && awaitsCard(orderById(db, order.id))) return url
    abandon(db, order.id)
    throw stripeCode(cause) === 'amount_too_small'
      ? invalid('card_too_small', 'paymentMethod')
      : new ShopError('unavailable', 'payment_unavailable', {}, { cause })
  }
}

/** Asks Stripe how a payment stands and acts on it. With `close`, a session that is still open is closed first. */
async function lookUp(db: Db, config: Config, orderId: number, close: boolean) {
  const { sessionId } = paymentOf(db, orderId)!
  if (!sessionId) return close ? abandon(db, orderId) : undefined
  const { sessions } = (await stripeFor(config)).checkout
  const retrieve = () =>
    sessions.retrieve(sessionId, {}, { timeout: 4 * SECOND, maxNetworkRetries: 0 })
  const session = await retrieve()
  // Closing fails if the shopper has just paid, which the second look then shows.
  applySession(
    db,
    close && session.status === 'open' ? await sessions.expire(sessionId).catch(retrieve) : session,
  )
}

/** The order as it stands for a returning shopper. If Stripe cannot be asked, its webhook or the sweep will tell. */
export async function withLatestPayment(db: Db, config: Config, order: Order) {
  if (!awaitsCard(order)) return order
  await Promise.allSettled([lookUp(db, config, order.id, false)])
  return orderById(db, order.id)
}

/** Gives an order up without Stripe's word, and asks again later in case it was paid after all. */
function abandonUnasked(db: Db, orderId: number, dueAt: string | null) {
  write(db, () => {
    abandon(db, orderId)
    if (orderById(db, orderId).paymentStatus === 'unpaid') updatePayment(db, orderId, { dueAt })
  })
}

/** The shopper would rather not pay. Their session is closed, unless it turns out to be paid. The order's link alone, which staff can read, is not enough. */
export async function givePaymentUp(db: Db, config: Config, order: Order, owner: CartOwner) {
  if (order.paymentMethod !== 'stripe') throw conflict('not_a_card_order')
  if (findCart(db, owner)?.id !== order.cartId) throw conflict('not_your_checkout')
  // With Stripe down they still get their cart. The sweep closes the session later.
  if (awaitsCard(order))
    await lookUp(db, config, order.id, true).catch(() => abandonUnasked(db, order.id, now(MINUTE)))
  return orderById(db, order.id)
}

/** Follows up one payment whose outcome is unknown, so that nothing depends on a webhook arriving. */
export async function sweepNextPayment(db: Db, config: Config) {
  const payment = claim(
    db,
    () => db.select().from(cardPayments).where(lte(cardPayments.dueAt, now())).get(),
    due => updatePayment(db, due.orderId, { dueAt: now(2 * MINUTE) }),
  )
  if (!payment) return false
  const { orderId, sessionId, expiresAt } = payment
  await lookUp(
    db,
    config,
    orderId,
    !sessionId || expiresAt < now() || !awaitsCard(orderById(db, orderId)),
  ).catch(error => {
    // Stock is not held for ever for a Stripe that cannot be reached. A payment that shows up later raises a todo.
    if (expiresAt < now(-HOUR))
      abandonUnasked(db, orderId, expiresAt < now(-7 * DAY) ? null : now(HOUR))
    throw error
  })
  return true
}
