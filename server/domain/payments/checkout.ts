import type { Db } from '#db/client'
import { groupCommit } from '#db/group-commit'
import type { Config } from '#platform/config'
import { conflict, invalid, ShopError } from '#platform/errors'
import { writeOnce, type RequestKey } from '#platform/idempotency'
import { writeWhenFree } from '#platform/locks'
import { MINUTE, now } from '#platform/time'
import { awaitsCard } from '#shared/orders/order'
import { findCart, type CartOwner } from '../cart/owner'
import { placeOrder, type OrderRequest } from '../checkout/place-order'
import { checkVatNumber } from '../checkout/vat-number'
import {
  findCardPayment,
  restartCardPayment,
  updateCardPayment,
  type CardPayment,
} from '../orders/card-payments'
import { getOrder, getOrderByToken, type Order } from '../orders/queries'
import {
  describeOrder,
  describeOrderSummary,
  type OrderDetails,
  type OrderSummary,
} from '../orders/show'
import { acceptsCards, isInTestMode } from '../settings/connections'
import { abandonAndRecheck, abandonOrder } from './abandon'
import { closeSession, createSession, syncSession } from './sessions'
import { hasErrorCode, isRejection, reasonOf } from '../stripe/client'
import { clearWarning, noteRefusedCheckout } from './warnings'
import { checkBusiness, remindOfUnconfirmed } from '../checkout/businesses'

// What a shopper does: place an order, come back from Stripe's page, or decide not to pay.

interface PlacedOrder extends OrderSummary {
  /** Stripe's page, for an order that is still to be paid by card. */
  paymentUrl?: string
}

async function openPaymentPage(db: Db, config: Config, order: Order, payment: CardPayment) {
  const { id: sessionId, url } = await createSession(db, config, order, payment)
  await writeWhenFree(db, () => {
    updateCardPayment(db, order.id, { sessionId, url })
  })

  await clearWarning(db, 'checkout')

  const isCancelled = getOrder(db, order.id).fulfilmentStatus === 'cancelled'
  if (!url || isCancelled) throw new Error('The session came too late, or without an address')
  return url
}

/** Where the shopper pays. If Stripe fails, the order is undone and the cart is theirs again. */
async function startCardPayment(db: Db, config: Config, order: Order) {
  const payment = findCardPayment(db, order.id)!
  if (payment.url) return payment.url

  try {
    return await openPaymentPage(db, config, order, payment)
  } catch (cause) {
    // A repeat of this request may have succeeded meanwhile.
    const { url } = findCardPayment(db, order.id)!
    if (url && awaitsCard(getOrder(db, order.id))) return url

    await writeWhenFree(db, () => abandonOrder(db, order.id))
    if (hasErrorCode(cause, 'amount_too_small')) throw invalid('card_too_small', 'paymentMethod')
    if (hasErrorCode(cause, 'email_invalid')) throw invalid('card_email', 'email')

    if (isRejection(cause)) await noteRefusedCheckout(db, reasonOf(cause))
    throw new ShopError('unavailable', 'payment_unavailable', {}, { cause })
  }
}

/** Places the order and then, outside its transaction, opens Stripe's page for a card. */
export async function checkOut(
  db: Db,
  config: Config,
  owner: CartOwner,
  request: Omit<OrderRequest, 'cardsOffered' | 'cardsInTestMode' | 'vatProof'>,
  key?: RequestKey,
): Promise<PlacedOrder> {
  const cardsOffered = acceptsCards(db, config)
  const cardsInTestMode = cardsOffered && isInTestMode(db, config)
  const { country: billingCountry } = request.billingAddress ?? request.address
  const vatNumber = await checkVatNumber(request.vatNumber, billingCountry)
  const buyer = { vatNumber, billingCountry, country: request.address.country }
  const business = await checkBusiness(db, config, buyer, 'order')

  const cards = { cardsOffered, cardsInTestMode }
  const checked = {
    ...request,
    ...cards,
    vatNumber,
    vatProof: business?.proof,
    idempotencyKey: key?.id,
  }

  function place() {
    const placed = placeOrder(db, owner, checked)
    remindOfUnconfirmed(db, placed, business)
    return describeOrderSummary(placed)
  }

  const summary = await groupCommit(db, () => writeOnce(db, key, place))
  if (request.paymentMethod !== 'stripe') return summary

  const order = getOrder(db, summary.id)
  if (!awaitsCard(order) || order.paymentPending) return summary

  const paymentUrl = await startCardPayment(db, config, order)
  return { ...summary, paymentUrl }
}

/**
 * The order as it stands for a returning shopper, whose card payment Stripe is asked about first.
 */
export async function showOrderForBuyer(db: Db, config: Config, token: string) {
  const order = getOrderByToken(db, token)
  if (!awaitsCard(order)) return describeOrder(db, order)

  try {
    await syncSession(db, config, order.id)
  } catch {
    // Stripe cannot be asked. Its webhook or the payments job will tell.
  }

  return describeOrder(db, getOrder(db, order.id))
}

/** Stripe's page for what an exchange costs more. */
export async function payDifference(
  db: Db,
  config: Config,
  token: string,
): Promise<{ paymentUrl: string }> {
  const { id, exchangeOfId } = getOrderByToken(db, token)
  const payment = findCardPayment(db, id)
  if (!exchangeOfId || !payment) throw conflict('not_a_card_order')

  const hasExpired = payment.sessionId !== null && payment.expiresAt < now()
  if (hasExpired) await closeSession(db, config, id)

  const order = await writeWhenFree(db, () => {
    const current = getOrder(db, id)
    if (!awaitsCard(current) || current.paymentPending) throw conflict('nothing_due')
    restartCardPayment(db, current)
    return current
  })
  return { paymentUrl: await startCardPayment(db, config, order) }
}

/** The shopper would rather not pay. Their session is closed, unless they turn out to have paid. */
export async function cancelCardPayment(
  db: Db,
  config: Config,
  token: string,
  owner: CartOwner,
): Promise<OrderDetails> {
  const order = getOrderByToken(db, token)
  if (order.paymentMethod !== 'stripe') throw conflict('not_a_card_order')

  // The order's link alone, which staff can read, is not enough.
  const cart = findCart(db, owner)
  if (cart?.id !== order.cartId) throw conflict('not_your_checkout')
  if (!awaitsCard(order) || order.paymentPending) return describeOrder(db, order)

  try {
    await closeSession(db, config, order.id)
  } catch {
    // With Stripe down they still get their cart. The payments job closes the session later.
    await writeWhenFree(db, () => abandonAndRecheck(db, order.id, now(MINUTE)))
  }

  return describeOrder(db, getOrder(db, order.id))
}
