import type { Db } from '#db/client'
import { refundableOf, type Sources } from '#shared/orders/balance'
import type { RefundablePart } from '#shared/orders/refund-lines'
import { sum } from '#shared/pricing/money'
import { heldFromGiftCards } from '../paying/back-to-gift-cards'
import { limitedToUnspent } from '../paying/sold-gift-cards'
import type { Order } from '../queries'
import { partsWithout, type Refund } from './queries'

export interface Refundable {
  parts: RefundablePart[]
  sources: Sources
}

function underWayIn(claims: Refund[]) {
  return claims.filter(refund => refund.state !== 'succeeded')
}

/** What gift cards have paid, and no refund has given back or is about to. */
export function leftForGiftCards(db: Db, order: Order, claims: Refund[]): number {
  const promised = sum(underWayIn(claims).map(refund => refund.toGiftCards))
  return heldFromGiftCards(db, order.id) - promised
}

/** What can be refunded, and to where, beside some refunds that have their claim on the order. */
export function refundableBeside(db: Db, order: Order, claims: Refund[]): Refundable {
  const parts = limitedToUnspent(db, order, partsWithout(db, order, claims))

  const money = refundableOf(order) - sum(underWayIn(claims).map(refund => refund.amount))
  // What a card has paid may have gone on into an exchange.
  const giftCards = Math.min(money, leftForGiftCards(db, order, claims))
  return { parts, sources: { giftCards, other: money - giftCards } }
}
