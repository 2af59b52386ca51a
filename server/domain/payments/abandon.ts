import { and, eq, gt } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { giftCardMoves } from '#db/schema'
import { releaseKey } from '#platform/idempotency'
import { rowExists } from '#platform/rows'
import { fullName } from '#shared/catalog/products'
import { NO_RECIPIENT } from '#shared/gift-cards'
import { awaitsCard } from '#shared/orders/order'
import { mergeIntoCart, type NewCartLine } from '../cart/changes'
import { findCartById } from '../cart/owner'
import { findGiftCard } from '../gift-cards/cards'
import { recordCancellation } from '../orders/cancel'
import { resetCardPayment, updateCardPayment } from '../orders/card-payments'
import { heldSharesOf } from '../orders/paying/back-to-gift-cards'
import { paymentsOf } from '../orders/paying/ledger'
import { getOrder, linesOf, type Order } from '../orders/queries'
import { givenAnswers } from '#shared/questions'

// An order that was to be paid at Stripe, and will not be.

export function isPaidAtStripe(db: Db, order: Order): boolean {
  return paymentsOf(db, order.id).some(payment => payment.method === 'stripe')
}

/** A card that has got a new code since is no longer this buyer's to use. */
function findHashToRestore(db: Db, order: Order, giftCardId: number) {
  const isRenewal = and(
    eq(giftCardMoves.giftCardId, giftCardId),
    eq(giftCardMoves.reason, 'new_code'),
    gt(giftCardMoves.at, order.createdAt),
  )
  return rowExists(db, giftCardMoves, isRenewal) ? null : findGiftCard(db, giftCardId)?.codeHash
}

function restoreCart(db: Db, order: Order) {
  const cart = order.cartId ? findCartById(db, order.cartId) : undefined
  if (!cart) return

  const lines: NewCartLine[] = []
  for (const line of linesOf(db, order.id)) {
    const { variantId, name, title, quantity } = line
    if (!variantId) continue
    const productName = fullName(name, title)
    const recipient = line.recipient ?? NO_RECIPIENT
    lines.push({ variantId, quantity, productName, recipient, answers: givenAnswers(line) })
  }

  const giftCardHashes = heldSharesOf(db, order.id).flatMap(
    ({ giftCardId }) => findHashToRestore(db, order, giftCardId) ?? [],
  )
  mergeIntoCart(db, cart, lines, { discountCode: order.discountCode, giftCardHashes })
}

/**
 * Gives back the stock, the discount's use, the gift cards' money and the cart. A payment that has
 * come, or is on its way, is never given up.
 */
export function abandonOrder(db: Db, orderId: number): void {
  write(db, () => {
    const order = getOrder(db, orderId)
    if (order.paymentPending) return

    updateCardPayment(db, orderId, { dueAt: null })
    if (!awaitsCard(order)) return
    if (order.exchangeOfId) return resetCardPayment(db, orderId)

    restoreCart(db, order)
    recordCancellation(db, order, { restock: true })
    // The same request may now be sent again, and must make a new order.
    releaseKey(db, order.idempotencyKey)
  })
}

/**
 * Abandons an order without an answer from Stripe, and asks again later in case it was paid after
 * all.
 */
export function abandonAndRecheck(db: Db, orderId: number, recheckAt: string | null): void {
  write(db, () => {
    abandonOrder(db, orderId)

    const isPaid = isPaidAtStripe(db, getOrder(db, orderId))
    if (!isPaid) updateCardPayment(db, orderId, { dueAt: recheckAt })
  })
}
