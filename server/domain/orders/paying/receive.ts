import type { Db } from '#db/client'
import { addMove } from '../../gift-cards/cards'
import type { GiftCardShare } from '../../gift-cards/shares'
import { addOrderReminder, completeReminder } from '../../todos/reminders'
import { maskedCode } from '#shared/gift-cards'
import { overpaidOf, paymentStatusOf } from '#shared/orders/balance'
import { addOrderEvent, type NewOrderEvent } from '../history'
import { linesOf, type Order } from '../queries'
import { isDeliveredByItself } from '#shared/orders/order'
import { markAsPaid, updateFulfilment } from '../status'
import { addToPaid } from './ledger'
import { issueSoldGiftCards } from './sold-gift-cards'

// Money comes in. Call these inside a transaction. Each returns the changed order.

type Details = Pick<NewOrderEvent, 'actor' | 'at'>

export function updateOverpaidReminder(db: Db, order: Order): void {
  if (overpaidOf(order) > 0) addOrderReminder(db, 'overpaid', order)
  else completeReminder(db, 'overpaid', order.id)
}

/** Once nothing is due, an order is paid, invoiced and given the gift cards that it buys. */
export function settleIfCovered(db: Db, order: Order, details: Details = {}): Order {
  const isCovered = order.paymentStatus === 'unpaid' && paymentStatusOf(order) === 'paid'
  if (!isCovered) return order

  const paid = markAsPaid(db, order, details)
  if (paid.fulfilmentStatus === 'cancelled') return paid

  issueSoldGiftCards(db, paid)
  const hasDelivered = linesOf(db, paid.id).some(isDeliveredByItself)
  return hasDelivered ? updateFulfilment(db, paid) : paid
}

/** A payment by the method that the buyer chose. Without an amount, it is all that is missing. */
export function recordPayment(
  db: Db,
  order: Order,
  { amount = order.total - order.paid, ...details }: Details & { amount?: number } = {},
): Order {
  const changed = addToPaid(db, order, { kind: 'payment', amount, at: details.at })

  // The history need not tell twice of one payment that is the whole total.
  const isWholeTotal = order.paid === 0 && amount === order.total
  if (!isWholeTotal) {
    addOrderEvent(db, order.id, { kind: 'payment_received', amount, ...details })
    updateOverpaidReminder(db, changed)
  }
  return settleIfCovered(db, changed, details)
}

export function payWithGiftCards(
  db: Db,
  placed: Order,
  shares: GiftCardShare[],
  actor = '',
): Order {
  let order = placed

  for (const { card, amount } of shares) {
    const { id: giftCardId, lastFour: detail } = card
    addMove(db, card, { reason: 'spent', amount: -amount, orderId: order.id, actor })
    order = addToPaid(db, order, {
      kind: 'payment',
      method: 'gift_card',
      detail,
      giftCardId,
      amount,
    })
    addOrderEvent(db, order.id, { kind: 'gift_card_used', amount, note: maskedCode(detail), actor })
  }
  return settleIfCovered(db, order, { actor })
}
