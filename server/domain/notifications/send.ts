import { lte, placeholder } from 'drizzle-orm'
import { claim, prepared, type Db } from '#db/client'
import { outbox } from '#db/schema'
import type { Config } from '#platform/config'
import { conflict, messageOf, ShopError } from '#platform/errors'
import { retryWhileLocked } from '#platform/locks'
import { HOUR, MINUTE, now } from '#platform/time'
import { shortHashOf } from '#platform/tokens'
import { attempt, MAX_AGE, nextTryAfter } from '../outbox/attempts'
import { endOutage, isMailPaused, recordServerFailure } from '../outbox/outage'
import { updateMail, type Mail } from '../outbox/queue'
import { readMailServer, type MailServer } from '../settings/connections'
import { assertNotFlooding } from './flooding'
import { composeMessage } from './messages'
import { withOwnersNote } from './notes'
import { deliver } from './smtp'
import { scopeOf, type ErrorScope } from './smtp-errors'
import { recordMailed } from '../gift-cards/delivery'
import { drawDocument } from '../orders/accounting/pdf'
import { findAttachedDocument } from './attachments'

interface SendError {
  scope: ErrorScope
  error: string
}

const LEASE = 5 * MINUTE
/** A mail that was held for longer is old news, and waits for an admin to send it. */
const MAX_TIME_HELD = HOUR

const selectNextDue = prepared(db =>
  db
    .select()
    .from(outbox)
    .where(lte(outbox.dueAt, placeholder('now')))
    .orderBy(outbox.dueAt)
    .limit(1),
)

function findDueMail(db: Db) {
  if (isMailPaused(db)) return undefined
  return selectNextDue(db).get({ now: now() })
}

function takeOn(db: Db, { id, state, attempts, createdAt }: Mail) {
  const isTooOld = state === 'held' && createdAt < now(-MAX_TIME_HELD)
  if (isTooOld) return updateMail(db, id, { dueAt: null })
  return updateMail(db, id, {
    state: 'waiting',
    attempts: attempts + 1,
    error: '',
    dueAt: now(LEASE),
  })
}

function claimDueMail(db: Db) {
  return claim(
    db,
    () => findDueMail(db),
    due => takeOn(db, due),
  )
}

function prepareMessage(db: Db, config: Config, mail: Mail) {
  if (mail.createdAt < now(-MAX_AGE)) throw conflict('mail_too_old')
  if (config.rateLimit) assertNotFlooding(db, mail)
  return withOwnersNote(db, mail.kind, composeMessage(db, config, mail))
}

async function send(db: Db, config: Config, server: MailServer, mail: Mail) {
  const message = await retryWhileLocked(() => prepareMessage(db, config, mail))

  const document = findAttachedDocument(db, mail)
  const pdf = document && (await drawDocument(db, config, document))

  // The same on every attempt: if a crash makes us send a mail twice, its reader's program can tell.
  const id = shortHashOf(`${mail.id} ${mail.createdAt} ${mail.to}`)
  await deliver(db, config, { server, to: mail.to, language: mail.language, message, pdf, id })
}

function toSendError(thrown: unknown): SendError {
  const error = messageOf(thrown)
  if (thrown instanceof ShopError) {
    // The shop's own refusals are final. A fault of its storage passes.
    return { scope: thrown.kind === 'unavailable' ? 'mail' : 'recipient', error }
  }
  return { scope: thrown instanceof Error ? scopeOf(thrown) : 'mail', error }
}

function recordFailure(db: Db, mail: Mail, { scope, error }: SendError) {
  if (scope === 'recipient') {
    updateMail(db, mail.id, { state: 'failed', error, dueAt: null })
    return
  }

  updateMail(db, mail.id, { state: 'waiting', error, dueAt: nextTryAfter(mail.attempts) })
  if (scope === 'server') recordServerFailure(db, error)
}

function recordSuccess(db: Db, mail: Mail) {
  updateMail(db, mail.id, { state: 'sent', dueAt: null })
  if (mail.giftCardId) recordMailed(db, mail.id)
  endOutage(db)
}

/** Claims and sends one mail that is due, and tells whether there was one. */
export async function sendNextMail(db: Db, config: Config): Promise<boolean> {
  const server = readMailServer(db, config)
  const mail = server && claimDueMail(db)
  if (!mail) return false
  if (mail.state === 'held') return true

  await attempt(db, {
    lease: LEASE,
    setDueAt: dueAt => updateMail(db, mail.id, { dueAt }),
    send: () => send(db, config, server, mail),
    onSuccess: () => recordSuccess(db, mail),
    onFailure: error => recordFailure(db, mail, toSendError(error)),
  })
  return true
}
