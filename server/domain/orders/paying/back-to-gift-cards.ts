import type { Db } from '#db/client'
import { maskedCode } from '#shared/gift-cards'
import { takeInTurn } from '#shared/orders/balance'
import type { PaymentShare } from '#shared/orders/payment-names'
import { sum } from '#shared/pricing/money'
import { addMove, createGiftCard, findGiftCard, labelOf, stateOf } from '../../gift-cards/cards'
import { mailGiftCard } from '../../gift-cards/delivery'
import { readToday } from '../../settings/settings'
import { addReminder, reopenReminder } from '../../todos/reminders'
import { addOrderEvent } from '../history'
import { isReal, type Order } from '../queries'
import type { Refund } from '../refunds/queries'
import { addToPaid, bookMoney, paymentsOf, sumByMethod } from './ledger'

// Money goes back to the gift cards that paid for an order, or onto a new one.

interface CardShare extends PaymentShare {
  giftCardId: number
}

/** What each card has paid, and has not had back. */
export function heldSharesOf(db: Db, orderId: number): CardShare[] {
  const shares = new Map<number, CardShare>()
  for (const { giftCardId, method, detail, amount } of paymentsOf(db, orderId)) {
    if (!giftCardId) continue
    const soFar = shares.get(giftCardId)?.amount ?? 0
    shares.set(giftCardId, { giftCardId, method, detail, amount: soFar + amount })
  }
  return [...shares.values()].filter(share => share.amount > 0)
}

export function heldFromGiftCards(db: Db, orderId: number): number {
  return sum(heldSharesOf(db, orderId).map(share => share.amount))
}

/** Money on a card that cannot pay is of no use to the buyer, so staff are told. */
function putOnCard(db: Db, order: Order, { giftCardId, amount }: CardShare, actor: string) {
  // A test card goes with the order that bought it.
  const card = findGiftCard(db, giftCardId)
  if (!card) return

  addMove(db, card, { reason: 'returned', amount, orderId: order.id, actor })

  const state = stateOf(card, readToday(db))
  if (state === 'expired' || state === 'disabled') {
    addReminder(db, 'gift_card_blocked', card.id, { text: labelOf(card), orderId: order.id })
    reopenReminder(db, 'gift_card_blocked', card.id)
  }
}

function putOnCards(db: Db, order: Order, amount: number, actor: string): CardShare[] {
  const held = heldSharesOf(db, order.id)
  const balances = held.map(share => share.amount)
  const amounts = takeInTurn(amount, balances)
  const shares = held.map((share, index) => ({ ...share, amount: amounts[index]! }))
  const returned = shares.filter(share => share.amount > 0)

  for (const share of returned) putOnCard(db, order, share, actor)
  return returned
}

/** For an order that is not going to need it: this undoes payments, and is no refund. */
export function releaseGiftCards(db: Db, before: Order, amount: number, actor: string): Order {
  let order = before

  for (const share of putOnCards(db, order, amount, actor)) {
    order = addToPaid(db, order, { ...share, kind: 'payment', amount: -share.amount })
    const event = { amount: share.amount, note: maskedCode(share.detail), actor }
    addOrderEvent(db, order.id, { kind: 'gift_card_returned', ...event })
  }
  return order
}

function issueStoreCredit(db: Db, order: Order, { toCredit, actor }: Refund): PaymentShare {
  const { id: orderId, email, language, address } = order
  const values = { orderId, email, language, name: address.name, test: !isReal(order) }
  const card = createGiftCard(db, { ...values, origin: 'credit', unsent: true }, toCredit, actor)
  mailGiftCard(db, card)

  const share: PaymentShare = { method: 'gift_card', detail: '', amount: toCredit }
  bookMoney(db, order, { ...share, kind: 'refund', giftCardId: card.id, amount: -toCredit })
  return share
}

/** Pays out the parts of a refund that go onto cards. Returns what went onto each. */
export function refundToGiftCards(db: Db, order: Order, refund: Refund): PaymentShare[] {
  const returned = putOnCards(db, order, refund.toGiftCards, refund.actor)
  for (const share of returned) {
    bookMoney(db, order, { ...share, kind: 'refund', amount: -share.amount })
  }

  const shares = sumByMethod(returned)
  if (refund.toCredit === 0) return shares

  const credit = issueStoreCredit(db, order, refund)
  return [...shares, credit]
}
