import { and, desc, eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { giftCardMoves, giftCards } from '#db/schema'
import { conflict } from '#platform/errors'
import { getRow } from '#platform/rows'
import { NO_RECIPIENT } from '#shared/gift-cards'
import { takeInTurn } from '#shared/orders/balance'
import type { RefundablePart, RefundLine } from '#shared/orders/refund-lines'
import { sum } from '#shared/pricing/money'
import {
  addMove,
  createGiftCard,
  findGiftCard,
  setDisabled,
  updateGiftCard,
  type GiftCard,
} from '../../gift-cards/cards'
import { dropUnsentCodes, mailGiftCard, markDelivered } from '../../gift-cards/delivery'
import { isReal, linesOf, type Order, type OrderLine } from '../queries'
import type { Refund } from '../refunds/queries'

// The gift cards that an order buys: a card for each unit, worth its price.

/** Those that it has bought, and the store credit of its refunds. */
export function giftCardsOf(db: Db, orderId: number): GiftCard[] {
  return db.select().from(giftCards).where(eq(giftCards.orderId, orderId)).all()
}

/** Fullest first. */
function cardsOfLine(db: Db, lineId: number) {
  return db
    .select()
    .from(giftCards)
    .where(eq(giftCards.orderLineId, lineId))
    .orderBy(desc(giftCards.balance), giftCards.id)
    .all()
}

function giftCardLinesOf(db: Db, orderId: number) {
  return linesOf(db, orderId).filter(line => line.giftCard)
}

/** What staff have added to a card was not paid for. */
function unspentOn(card: GiftCard, line: OrderLine) {
  return Math.min(card.balance, line.unitPrice)
}

function issueCard(db: Db, order: Order, line: OrderLine) {
  const { email, name, message } = line.recipient ?? NO_RECIPIENT
  const holder = { email: email || order.email, name, message, language: order.language }
  const source = { orderId: order.id, orderLineId: line.id, test: !isReal(order) }

  const values = { ...holder, ...source, origin: 'sold', unsent: true } as const
  const card = createGiftCard(db, values, line.unitPrice)
  mailGiftCard(db, card)
}

/** For an order that has just been paid. */
export function issueSoldGiftCards(db: Db, order: Order): void {
  const lines = giftCardLinesOf(db, order.id)
  for (const line of lines.filter(({ unitPrice }) => unitPrice > 0)) {
    for (let unit = 0; unit < line.quantity; unit++) issueCard(db, order, line)
  }
}

function limitPart(db: Db, part: RefundLine, line: OrderLine): RefundablePart {
  const cards = cardsOfLine(db, line.id)
  // An order that was cancelled before its payment came has none.
  if (cards.length === 0) return part

  const unitValues = cards.map(card => unspentOn(card, line))
  return { ...part, unitValues, total: Math.min(part.total, sum(unitValues)) }
}

/** Of a gift card, only what is unspent can be refunded. */
export function limitedToUnspent(db: Db, order: Order, left: RefundLine[]): RefundablePart[] {
  const lines = giftCardLinesOf(db, order.id)
  return left.map(part => {
    const line = lines.find(({ id }) => id === part.lineId)
    return line ? limitPart(db, part, line) : part
  })
}

function stopIfEmpty(db: Db, cardId: number) {
  const card = getRow(db, giftCards, cardId)
  if (card.balance > 0) return

  dropUnsentCodes(db, card)
  markDelivered(db, card)
}

/** As soon as the refund is requested, so that the money cannot be spent while it is under way. */
export function revokeRefunded(db: Db, refund: Refund): void {
  const { id: refundId, orderId, actor } = refund

  for (const line of giftCardLinesOf(db, orderId)) {
    const refunded = refund.refundLines.find(({ lineId }) => lineId === line.id)!.total
    const cards = cardsOfLine(db, line.id)
    const unspent = cards.map(card => unspentOn(card, line))

    for (const [index, amount] of takeInTurn(refunded, unspent).entries()) {
      if (amount === 0) continue
      addMove(db, cards[index]!, { reason: 'revoked', amount: -amount, orderId, refundId, actor })
    }
  }
}

/** For a refund that has not come about. */
export function undoRevoking(db: Db, { id: refundId, orderId }: Refund): void {
  const isOfRefund = and(eq(giftCardMoves.orderId, orderId), eq(giftCardMoves.refundId, refundId))

  for (const move of db.select().from(giftCardMoves).where(isOfRefund).all()) {
    const card = findGiftCard(db, move.giftCardId)!
    addMove(db, card, { reason: 'revoked', amount: -move.amount, orderId })
  }
}

/** For an order that is cancelled, or whose payment is disputed. Staff can enable them again. */
export function disableSoldGiftCards(db: Db, order: Order, actor: string): void {
  const sold = giftCardsOf(db, order.id).filter(card => card.origin === 'sold')
  for (const card of sold) setDisabled(db, card, true, actor)
}

/** For a payment that was recorded by mistake. A later one issues new cards. */
export function cancelSoldGiftCards(db: Db, order: Order, actor: string): void {
  for (const line of giftCardLinesOf(db, order.id)) {
    for (const card of cardsOfLine(db, line.id)) {
      if (card.balance < line.unitPrice) throw conflict('gift_card_spent')

      addMove(db, card, { reason: 'revoked', amount: -line.unitPrice, orderId: order.id, actor })
      updateGiftCard(db, card.id, { orderLineId: null })
      stopIfEmpty(db, card.id)
    }
  }
}
