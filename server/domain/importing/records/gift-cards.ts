import { and, eq, inArray, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { giftCardMoves, giftCards } from '#db/schema'
import { rowExists } from '#platform/rows'
import { hashOf } from '#platform/tokens'
import type { Actor } from '../../activity/log'
import {
  addMove,
  createGiftCard,
  findGiftCardByHash,
  setDisabled,
  type GiftCard,
} from '../../gift-cards/cards'
import { hashOfCode } from '../../gift-cards/codes'
import { findLatestOrder } from '../../people/customers/records'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import { headerKey } from '../file/header-key'
import type { Row } from '../file/types'
import { SKIPPED, type Change, type RecordFormat } from '../formats/format'
import { FIELDS, readListedCard, type ListedCard } from './gift-card-rows'

// The balances of cards that were sold elsewhere. Importing again never brings back money that is spent.

const WORDS_FOR_SUM = /^(?:(?:grand|sub) ?)?(?:totals?|sum|summe|gesamt(?:summe)?|合计|总计):?$/i

/** The row on which each card was first seen, and how often rows that are alike have come. */
interface Seen {
  rows: Map<string, number>
  alike: Map<string, number>
}

/** A card with neither code nor id is known by its holder, and by its place among those alike. */
function sourceIdOf({ code, id, lastFour, email, name }: ListedCard, { alike }: Seen) {
  if (code) return hashOfCode(code)
  if (id) return `id:${id}`

  const holder = JSON.stringify([lastFour, email, name])
  const place = (alike.get(holder) ?? 0) + 1
  alike.set(holder, place)
  return hashOf(`${holder} ${place}`)
}

/** As a row with the sum of the others is. */
function isNobodys({ code, id, lastFour, email, name, note }: ListedCard) {
  const words = [code, id, email, name, note].filter(Boolean)
  if (words.length === 0) return lastFour === ''
  return words.every(word => WORDS_FOR_SUM.test(word))
}

const selectImported = prepared(db =>
  db
    .select()
    .from(giftCards)
    .where(eq(giftCards.sourceId, placeholder('sourceId'))),
)

function findStored(db: Db, sourceId: string) {
  const imported = selectImported(db).get({ sourceId })
  return imported ?? findGiftCardByHash(db, sourceId)
}

function hasMovedHere(db: Db, card: GiftCard) {
  const isOwnMove = inArray(giftCardMoves.reason, ['spent', 'adjusted'])
  const isOfCard = eq(giftCardMoves.giftCardId, card.id)
  return card.origin !== 'imported' || rowExists(db, giftCardMoves, and(isOfCard, isOwnMove))
}

function createCard(db: Db, actor: Actor, listed: ListedCard, sourceId: string) {
  const { id: _id, code, balance, ...details } = listed
  const language = (listed.email && findLatestOrder(db, listed.email)?.language) || 'en'
  const codeHash = code ? sourceId : null

  const values = {
    ...details,
    origin: 'imported',
    language,
    sourceId,
    codeHash,
    unsent: !code,
  } as const
  createGiftCard(db, values, balance, actor.name)
}

/** The card is looked up again, since it may have paid for something after the file was checked. */
function saveCard(db: Db, actor: Actor, listed: ListedCard, sourceId: string) {
  const stored = findStored(db, sourceId)
  if (!stored) return createCard(db, actor, listed, sourceId)

  if (listed.disabled) setDisabled(db, stored, true, actor.name)

  const amount = listed.balance - stored.balance
  if (amount === 0 || hasMovedHere(db, stored)) return
  addMove(db, stored, { reason: 'imported', amount, actor: actor.name })
}

function changeFor(db: Db, reader: CellReader, row: Row, seen: Seen): Change {
  const listed = readListedCard(reader, row)
  if (isNobodys(listed)) {
    reader.warn(row, 'price', 'card_of_nobody')
    return SKIPPED
  }

  const sourceId = sourceIdOf(listed, seen)
  const save = (actor: Actor) => saveCard(db, actor, listed, sourceId)

  const other = seen.rows.get(sourceId)
  if (other) reader.fail(row, undefined, 'card_twice', { other })
  seen.rows.set(sourceId, row.number)

  const stored = findStored(db, sourceId)
  if (!stored && listed.balance === 0) {
    reader.warn(row, 'price', 'card_empty')
    return SKIPPED
  }
  if (!stored) {
    if (!listed.code)
      reader.warn(row, undefined, listed.email ? 'card_to_mail' : 'card_to_hand_out')
    return { action: 'create', save }
  }

  const hasOtherBalance = listed.balance !== stored.balance
  const keepsBalance = hasOtherBalance && hasMovedHere(db, stored)
  if (keepsBalance) reader.warn(row, 'price', 'card_used_here')

  const isChanged = (hasOtherBalance && !keepsBalance) || (listed.disabled && !stored.disabled)
  return isChanged ? { action: 'update', save } : { action: 'unchanged' }
}

async function* readChanges(db: Db, reader: CellReader, rows: AsyncIterable<Row>) {
  const seen: Seen = { rows: new Map(), alike: new Map() }
  for await (const row of rows) {
    yield skipIfInvalid(() => changeFor(db, reader, row, seen)) ?? SKIPPED
  }
}

/** A sheet of products may call its stock a balance. */
function recognises(keys: string[]) {
  const fields = keys.map(key => FIELDS.get(key))
  const namesCard = (['own:code', 'own:lastFour', 'own:email'] as const).some(field =>
    fields.includes(field),
  )
  const hasPrices = keys.some(key => /price|preis|prix|precio|sku/.test(key))
  return fields.includes('price') && namesCard && !hasPrices
}

export const giftCardSheet: RecordFormat<'gift-cards'> = {
  name: 'gift-cards',
  kind: 'giftCards',
  recognises,
  fieldsOf: headers => headers.map(header => FIELDS.get(headerKey(header))),
  needs: { price: 'Balance' },
  readChanges,
}
