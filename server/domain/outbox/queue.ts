import { and, eq, gt, inArray, ne, placeholder } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { outbox } from '#db/schema'
import { conflict } from '#platform/errors'
import { writeInBatches } from '#platform/locks'
import { getRow, rowExists } from '#platform/rows'
import { now } from '#platform/time'
import type { Language } from '#shared/texts/preferences'
import { resumeMail } from './outage'

export type Mail = typeof outbox.$inferSelect

interface NewMail {
  kind: Mail['kind']
  to: string
  language: Language
  orderId?: number
  userId?: string
  shipmentId?: number
  withdrawalId?: number
  refundId?: number
  returnId?: number
  variantId?: number
  messageId?: number
  giftCardId?: number
  encryptedCode?: string
  /** How much was paid or refunded. */
  amount?: number
}

const BATCH_SIZE = 500

const isWaiting = eq(outbox.state, 'waiting')
const isUnsent = inArray(outbox.state, ['waiting', 'held'])

const insertMail = prepared(db =>
  db.insert(outbox).values({
    kind: placeholder('kind'),
    to: placeholder('to'),
    language: placeholder('language'),
    orderId: placeholder('orderId'),
    userId: placeholder('userId'),
    shipmentId: placeholder('shipmentId'),
    withdrawalId: placeholder('withdrawalId'),
    refundId: placeholder('refundId'),
    returnId: placeholder('returnId'),
    variantId: placeholder('variantId'),
    messageId: placeholder('messageId'),
    giftCardId: placeholder('giftCardId'),
    encryptedCode: placeholder('encryptedCode'),
    amount: placeholder('amount'),
    dueAt: placeholder('dueAt'),
  }),
)

/**
 * Call it in the transaction of the mail's cause. Sending happens later, so a mail server can
 * neither fail nor slow that.
 */
export function queueMail(db: Db, mail: NewMail): void {
  insertMail(db).run({
    kind: mail.kind,
    to: mail.to,
    language: mail.language,
    orderId: mail.orderId ?? null,
    userId: mail.userId ?? null,
    shipmentId: mail.shipmentId ?? null,
    withdrawalId: mail.withdrawalId ?? null,
    refundId: mail.refundId ?? null,
    returnId: mail.returnId ?? null,
    variantId: mail.variantId ?? null,
    messageId: mail.messageId ?? null,
    giftCardId: mail.giftCardId ?? null,
    encryptedCode: mail.encryptedCode ?? null,
    amount: mail.amount ?? null,
    dueAt: now(),
  })
}

export function queueTestMail(db: Db, to: string, language: Language): void {
  write(db, () => {
    queueMail(db, { kind: 'test', to, language })
    resumeMail(db)
  })
}

export function wasQueuedSince(db: Db, userId: string, kind: Mail['kind'], since: string): boolean {
  const where = and(eq(outbox.userId, userId), eq(outbox.kind, kind), gt(outbox.createdAt, since))
  return rowExists(db, outbox, where)
}

/** Why a mail about an order never reached this address, if one did not. */
export function findMailError(db: Db, orderId: number, to: string): string | undefined {
  const mails = db.select().from(outbox).where(eq(outbox.orderId, orderId)).all()
  return mails.find(mail => mail.to === to && mail.state === 'failed')?.error
}

export function dropWaitingMails(db: Db, userId: string, kinds: Mail['kind'][]): void {
  const where = and(eq(outbox.userId, userId), inArray(outbox.kind, kinds), isUnsent)
  db.delete(outbox).where(where).run()
}

/** Drops those of an order's mails that have not gone out and that `isOutdated`. Returns them. */
export function dropUnsentMails(
  db: Db,
  orderId: number,
  isOutdated: (mail: Mail) => boolean,
): Mail[] {
  const mails = db.select().from(outbox).where(eq(outbox.orderId, orderId)).all()
  const outdated = mails.filter(mail => mail.state !== 'sent' && isOutdated(mail))

  for (const { id } of outdated) db.delete(outbox).where(eq(outbox.id, id)).run()
  return outdated
}

/** For a shop without a mail server. Its mail must not all go out on the day that it gets one. */
export async function holdWaitingMails(db: Db): Promise<void> {
  if (!rowExists(db, outbox, isWaiting)) return

  const someWaiting = db.select({ id: outbox.id }).from(outbox).where(isWaiting).limit(BATCH_SIZE)
  await writeInBatches(db, () => {
    const held = db
      .update(outbox)
      .set({ state: 'held' })
      .where(inArray(outbox.id, someWaiting))
      .run()
    return held.changes === BATCH_SIZE
  })
}

/** With a new mail server, the mails that the old one failed need not wait for their next turn. */
export function retryWaitingMails(db: Db): void {
  db.update(outbox)
    .set({ dueAt: now() })
    .where(and(isWaiting, ne(outbox.error, '')))
    .run()
}

export function updateMail(db: Db, id: number, values: Partial<Mail>): Mail {
  return write(db, () => {
    return db.update(outbox).set(values).where(eq(outbox.id, id)).returning().get()
  })
}

/** From now on, the mails that are not yet sent go only if an admin sends them. */
export function keepBackUnsentMails(db: Db): void {
  db.update(outbox).set({ state: 'held', dueAt: null }).where(isUnsent).run()
}

/** Makes a mail that is held, or whose last attempt failed, due at once. */
export function retryMail(db: Db, id: number): { id: number } {
  return write(db, () => {
    const mail = getRow(db, outbox, id)
    // Claiming a mail clears its error, so one without an error may be on its way at this moment.
    if (!mail.error && mail.state !== 'held') throw conflict('mail_not_failed')

    const changes: Partial<Mail> = { state: 'waiting', dueAt: now() }
    if (mail.state !== 'waiting') {
      // It starts again as a new mail, which is not too old to send.
      changes.attempts = 0
      changes.createdAt = now()
    }

    updateMail(db, id, changes)
    resumeMail(db)
    return { id }
  })
}
