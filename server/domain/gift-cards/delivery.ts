import { and, eq, gt, inArray, lt, ne, notExists } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { giftCards, outbox } from '#db/schema'
import type { Config } from '#platform/config'
import { decrypt, encrypt } from '#platform/encryption'
import { conflict } from '#platform/errors'
import { writeInBatches } from '#platform/locks'
import { getRow } from '#platform/rows'
import { ensureSecret } from '#platform/secret'
import { MINUTE, now } from '#platform/time'
import { queueMail, updateMail } from '../outbox/queue'
import { readMailServer } from '../settings/connections'
import { addReminder, completeReminder, findReminder } from '../todos/reminders'
import { addMove, labelOf, updateGiftCard, type GiftCard } from './cards'
import { newCode, tracesOf } from './codes'

// How a code reaches its holder. It is kept, encrypted, only for as long as its mail is on the way.

const TIME_TO_ARRIVE = 2 * MINUTE

/** Without a code, the card gets one when the mail is sent. */
export function mailGiftCard(db: Db, card: GiftCard, encryptedCode?: string): void {
  if (card.email === '') return

  const { id: giftCardId, email: to, language } = card
  queueMail(db, { kind: 'giftCard', to, language, giftCardId, encryptedCode })
}

export function dropUnsentCodes(db: Db, card: GiftCard): void {
  const isUnsent = and(eq(outbox.giftCardId, card.id), ne(outbox.state, 'sent'))
  db.delete(outbox).where(isUnsent).run()
}

/** Any earlier code stops working. */
function replaceCode(db: Db, config: Config, card: GiftCard) {
  const code = newCode()
  updateGiftCard(db, card.id, tracesOf(code))
  return { code, encryptedCode: encrypt(code, ensureSecret(db, config)) }
}

export function markDelivered(db: Db, card: GiftCard): void {
  updateGiftCard(db, card.id, { unsent: false })
  completeReminder(db, 'gift_card_unsent', card.id)
}

/** A new code for staff to hand over. It is mailed too, if the card has an email address. */
export function handOutCode(db: Db, config: Config, card: GiftCard): string {
  const { code, encryptedCode } = replaceCode(db, config, card)
  dropUnsentCodes(db, card)
  mailGiftCard(db, card, encryptedCode)
  markDelivered(db, card)
  return code
}

/** The same on every attempt, since a mail that seemed to fail may have arrived. */
export function codeForMail(db: Db, config: Config, mailId: number): string {
  return write(db, () => {
    const mail = getRow(db, outbox, mailId)
    const card = getRow(db, giftCards, mail.giftCardId!)
    const isOutdated = card.disabled || card.balance === 0 || card.email !== mail.to
    if (isOutdated) throw conflict('gift_mail_outdated')

    const kept = mail.encryptedCode && decrypt(mail.encryptedCode, ensureSecret(db, config))
    if (kept) return kept
    if (!card.unsent) throw conflict('gift_mail_outdated')

    const { code, encryptedCode } = replaceCode(db, config, card)
    updateMail(db, mail.id, { encryptedCode })
    return code
  })
}

/** Staff may have dropped the mail, for a new code, while it was on its way. */
export function recordMailed(db: Db, mailId: number): void {
  const mail = db.select().from(outbox).where(eq(outbox.id, mailId)).get()
  if (!mail) return

  const card = getRow(db, giftCards, mail.giftCardId!)
  updateMail(db, mailId, { encryptedCode: null })
  addMove(db, card, { reason: 'mailed', amount: 0 })
  markDelivered(db, card)
}

const isOwedToSomeone = and(
  eq(giftCards.unsent, true),
  eq(giftCards.disabled, false),
  gt(giftCards.balance, 0),
)

/** Somebody has paid for a card, or was refunded with one, and its code has not reached them. */
export function remindOfUnsentCards(db: Db): void {
  const isFromOrder = inArray(giftCards.origin, ['sold', 'credit'])
  const isLate = lt(giftCards.createdAt, now(-TIME_TO_ARRIVE))
  const late = db
    .select()
    .from(giftCards)
    .where(and(isOwedToSomeone, isFromOrder, isLate))
    .all()

  for (const card of late) {
    if (findReminder(db, 'gift_card_unsent', card.id)) continue

    const reminder = { text: labelOf(card), orderId: card.orderId ?? undefined }
    write(db, () => addReminder(db, 'gift_card_unsent', card.id, reminder))
  }
}

/** Imported without its code, and with somebody to mail a new one to. */
export function awaitsImportMail(db: Db): ReturnType<typeof and> {
  const itsMails = db.select().from(outbox).where(eq(outbox.giftCardId, giftCards.id))
  const isImported = eq(giftCards.origin, 'imported')
  return and(isOwedToSomeone, isImported, ne(giftCards.email, ''), notExists(itsMails))
}

/** An import mails nobody. Staff do this once the shop is open. */
export async function mailImportedCards(db: Db, config: Config): Promise<void> {
  if (!readMailServer(db, config)) throw conflict('mail_off')
  let lastId = 0

  await writeInBatches(db, hasTime => {
    while (hasTime()) {
      const isNext = and(awaitsImportMail(db), gt(giftCards.id, lastId))
      const card = db.select().from(giftCards).where(isNext).orderBy(giftCards.id).get()
      if (!card) return false

      mailGiftCard(db, card)
      lastId = card.id
    }
    return true
  })
}
