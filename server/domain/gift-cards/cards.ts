import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { giftCardMoves, giftCards } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { maskedCode, type GIFT_CARD_STATES } from '#shared/gift-cards'
import { readSettings, readToday } from '../settings/settings'
import { hashOfCode } from './codes'

export type GiftCard = typeof giftCards.$inferSelect
export type GiftCardState = (typeof GIFT_CARD_STATES)[number]

type NewGiftCard = Omit<typeof giftCards.$inferInsert, 'balance'>
type Move = Omit<typeof giftCardMoves.$inferInsert, 'giftCardId' | 'test' | 'day'>

const selectByHash = prepared(db =>
  db
    .select()
    .from(giftCards)
    .where(eq(giftCards.codeHash, placeholder('codeHash'))),
)

export function findGiftCard(db: Db, id: number): GiftCard | undefined {
  return db.select().from(giftCards).where(eq(giftCards.id, id)).get()
}

export function findGiftCardByHash(db: Db, codeHash: string): GiftCard | undefined {
  return selectByHash(db).get({ codeHash })
}

export function updateGiftCard(db: Db, id: number, values: Partial<GiftCard>): GiftCard {
  return db.update(giftCards).set(values).where(eq(giftCards.id, id)).returning().get()
}

/**
 * The only way in which a balance changes. The table refuses one below zero. Call it inside a
 * transaction.
 */
export function addMove(db: Db, card: GiftCard, move: Move): void {
  const values = { ...move, giftCardId: card.id, test: card.test, day: readToday(db) }
  db.insert(giftCardMoves).values(values).run()

  const balance = sql`${giftCards.balance} + ${move.amount}`
  db.update(giftCards).set({ balance }).where(eq(giftCards.id, card.id)).run()
}

export function createGiftCard(db: Db, values: NewGiftCard, amount: number, actor = ''): GiftCard {
  const card = db.insert(giftCards).values(values).returning().get()
  addMove(db, card, { reason: card.origin, amount, orderId: card.orderId, actor })
  return { ...card, balance: amount }
}

export function setDisabled(db: Db, card: GiftCard, disabled: boolean, actor: string): void {
  if (disabled === card.disabled) return

  updateGiftCard(db, card.id, { disabled, version: card.version + 1 })
  addMove(db, card, { reason: disabled ? 'disabled' : 'enabled', amount: 0, actor })
}

export function stateOf(card: GiftCard, today: string): GiftCardState {
  if (card.disabled) return 'disabled'
  if (card.expiresOn !== null && card.expiresOn < today) return 'expired'
  return card.balance > 0 ? 'active' : 'used_up'
}

/** How the activity log and the todos name a card. */
export function labelOf({ id, lastFour }: GiftCard): string {
  return lastFour ? maskedCode(lastFour) : `#${id}`
}

function getByCode(db: Db, code: string, field: string) {
  const card = findGiftCardByHash(db, hashOfCode(code))
  if (!card) throw invalid('gift_card_unknown', field)
  return card
}

/** The card with this code, or the reason beside `field` why it cannot pay. */
export function getUsableGiftCard(db: Db, code: string, field: string): GiftCard {
  const card = getByCode(db, code, field)
  const state = stateOf(card, readToday(db))
  if (state !== 'active') throw conflict(`gift_card_${state}`, {}, { field })
  return card
}

/** A card as its holder sees it. One that cannot pay has nothing on it. */
export function describeGiftCard(db: Db, card: GiftCard) {
  const { id, lastFour, expiresOn } = card
  const state = stateOf(card, readToday(db))
  return { id, lastFour, expiresOn, state, balance: state === 'active' ? card.balance : 0 }
}

export function showBalance(db: Db, code: string) {
  const card = getByCode(db, code, 'code')
  return { ...describeGiftCard(db, card), currency: readSettings(db).currency }
}
