import { write, type Db } from '#db/client'
import { giftCards } from '#db/schema'
import type { Config } from '#platform/config'
import { conflict, invalid } from '#platform/errors'
import { assertNotStale, getRow } from '#platform/rows'
import { LIMITS } from '#shared/limits'
import type { GiftCardChanges, NewGiftCardInput, TopUpInput } from '#shared/schemas/gift-cards'
import { formatMoney } from '#shared/texts/format'
import type { Language } from '#shared/texts/preferences'
import { changesBetween, logActivity, type ActivityVerb, type Actor } from '../activity/log'
import { findLatestOrder } from '../people/customers/records'
import { readSettings, readToday } from '../settings/settings'
import { completeReminder } from '../todos/reminders'
import { addMove, createGiftCard, labelOf, setDisabled, stateOf, updateGiftCard } from './cards'
import { dropUnsentCodes, handOutCode, mailGiftCard } from './delivery'

// What staff do with gift cards.

interface WithCode {
  id: number
  /** It is shown this once. */
  code: string
}

function logChange(db: Db, actor: Actor, verb: ActivityVerb, id: number, changes: string[]) {
  const label = labelOf(getRow(db, giftCards, id))
  logActivity(db, actor, verb, { kind: 'gift_card', id, label }, changes)
}

function moneyText(db: Db, amount: number) {
  return formatMoney(amount, readSettings(db).currency, 'en')
}

export function issueGiftCard(
  db: Db,
  config: Config,
  actor: Actor,
  { amount, ...input }: NewGiftCardInput,
  staffLanguage: Language,
): WithCode {
  const hasExpired = input.expiresOn !== null && input.expiresOn < readToday(db)
  if (hasExpired) throw invalid('day_is_past', 'expiresOn')

  return write(db, () => {
    const latestOrder = input.email ? findLatestOrder(db, input.email) : undefined
    const language = latestOrder?.language ?? staffLanguage
    const card = createGiftCard(db, { ...input, origin: 'issued', language }, amount, actor.name)
    const code = handOutCode(db, config, card)

    logChange(db, actor, 'created', card.id, [moneyText(db, amount)])
    return { id: card.id, code }
  })
}

export function changeGiftCard(
  db: Db,
  actor: Actor,
  id: number,
  { version, disabled, ...details }: GiftCardChanges,
): { id: number } {
  return write(db, () => {
    const before = getRow(db, giftCards, id)
    assertNotStale(before, version)

    setDisabled(db, before, disabled ?? before.disabled, actor.name)
    const card = updateGiftCard(db, id, { ...details, version: before.version + 1 })
    if (stateOf(card, readToday(db)) === 'active') completeReminder(db, 'gift_card_blocked', id)

    // A card that is still owed to somebody goes to their corrected address.
    if (card.email !== before.email) {
      dropUnsentCodes(db, card)
      if (card.unsent && card.origin !== 'imported') mailGiftCard(db, card)
    }

    // The log names no person, since it would have to be erased with them.
    const changes = changesBetween(before, card).map(change => change.split(':')[0]!)
    logChange(db, actor, 'updated', id, changes)
    return { id }
  })
}

export function topUpGiftCard(db: Db, actor: Actor, id: number, input: TopUpInput): { id: number } {
  return write(db, () => {
    const card = getRow(db, giftCards, id)
    const balance = card.balance + input.amount
    if (balance < 0 || balance > LIMITS.amount) {
      const values = { balance: { amount: card.balance, currency: readSettings(db).currency } }
      throw conflict('gift_card_balance', values, { field: 'amount' })
    }

    addMove(db, card, { ...input, reason: 'adjusted', actor: actor.name })
    logChange(db, actor, 'updated', id, [moneyText(db, input.amount)])
    return { id }
  })
}

/** For a code that was lost, was seen by somebody else, or never arrived. */
export function renewCode(db: Db, config: Config, actor: Actor, id: number): WithCode {
  return write(db, () => {
    const card = getRow(db, giftCards, id)
    if (card.disabled) throw conflict('gift_card_disabled')

    const code = handOutCode(db, config, card)
    addMove(db, card, { reason: 'new_code', amount: 0, actor: actor.name })
    logChange(db, actor, 'updated', id, ['code'])
    return { id, code }
  })
}
