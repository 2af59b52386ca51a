import type { Db } from '#db/client'
import { takeInTurn } from '#shared/orders/balance'
import { sum } from '#shared/pricing/money'
import { describeGiftCard, type GiftCard } from './cards'

/** What one card pays of an order. */
export interface GiftCardShare {
  card: GiftCard
  amount: number
}

/** The cards pay in turn, each as far as it goes. */
export function sharesOf(db: Db, cards: GiftCard[], payable: number): GiftCardShare[] {
  const balances = cards.map(card => describeGiftCard(db, card).balance)
  const amounts = takeInTurn(payable, balances)
  const shares = cards.map((card, index) => ({ card, amount: amounts[index]! }))
  return shares.filter(share => share.amount > 0)
}

export function sumOfShares(shares: GiftCardShare[]): number {
  return sum(shares.map(share => share.amount))
}
