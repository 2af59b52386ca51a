import { and, desc, eq, gt, gte, isNull, lt, or, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { giftCardMoves, giftCards } from '#db/schema'
import { contains, listPageInSteps } from '#platform/lists'
import { countRows, getRow } from '#platform/rows'
import type { GiftCardsQuery } from '#shared/schemas/gift-cards'
import { findOrderLink } from '../activity/links'
import { readToday } from '../settings/settings'
import { stateOf, type GiftCard } from './cards'
import { hashOfCode } from './codes'
import { awaitsImportMail } from './delivery'

const MOVES_SHOWN = 200

/** `stateOf` in SQL. */
export function hasState(state: NonNullable<GiftCardsQuery['state']>, today: string): SQL {
  const isEnabled = eq(giftCards.disabled, false)
  const isValid = and(isEnabled, or(isNull(giftCards.expiresOn), gte(giftCards.expiresOn, today)))

  const conditions = {
    active: and(isValid, gt(giftCards.balance, 0)),
    used_up: and(isValid, eq(giftCards.balance, 0)),
    expired: and(isEnabled, lt(giftCards.expiresOn, today)),
    disabled: eq(giftCards.disabled, true),
    unsent: eq(giftCards.unsent, true),
  }
  return conditions[state]!
}

/** A whole code finds its card too. */
function searchFilter(text: string) {
  if (text === '') return undefined

  const { lastFour, email, name, note, codeHash } = giftCards
  return or(contains([lastFour, email, name, note], text), eq(codeHash, hashOfCode(text)))
}

export function describeForStaff(db: Db, card: GiftCard) {
  const { id, version, origin, lastFour, balance, expiresOn, disabled, unsent, test } = card
  const { email, name, message, note, createdAt } = card
  const state = stateOf(card, readToday(db))

  const standing = { id, version, origin, lastFour, balance, expiresOn, disabled, unsent, test }
  return { ...standing, state, email, name, message, note, createdAt }
}

export async function listGiftCards(db: Db, query: GiftCardsQuery) {
  const list = await listPageInSteps(db, giftCards, query, {
    where: and(searchFilter(query.q), query.state && hasState(query.state, readToday(db))),
    sortBy: { balance: giftCards.balance, email: giftCards.email },
    toItem: card => describeForStaff(db, card),
  })
  return {
    ...list,
    /** How many imported cards have an email address, and wait to be mailed a new code. */
    toMail: countRows(db, giftCards, awaitsImportMail(db)),
  }
}

export function listGiftCardsSentTo(db: Db, email: string) {
  const cards = db.select().from(giftCards).where(eq(giftCards.email, email)).all()
  return cards.map(card => describeForStaff(db, card))
}

/** A card with its history, newest first. */
export function showGiftCard(db: Db, id: number) {
  const card = getRow(db, giftCards, id)
  const moves = db
    .select()
    .from(giftCardMoves)
    .where(eq(giftCardMoves.giftCardId, id))
    .orderBy(desc(giftCardMoves.id))
    .limit(MOVES_SHOWN)
    .all()

  const history = moves.map(({ id, reason, amount, note, actor, at, orderId }) => {
    return { id, reason, amount, note, actor, at, order: findOrderLink(db, orderId) }
  })
  return { ...describeForStaff(db, card), history }
}
