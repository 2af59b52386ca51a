import { lte, placeholder } from 'drizzle-orm'
import { createTransport } from 'nodemailer'
import { claim, prepared, type Db } from '#db/client'
import { outbox } from '#db/schema'
import type { Config } from '#platform/config'
import { conflict, messageOf, ShopError } from '#platform/errors'
import { DAY, HOUR, MINUTE, now, SECOND } from '#platform/time'
import { shortHashOf } from '#platform/tokens'
import { updateMail, type Mail } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import { renderHtml, renderText } from './layout'
import { composeMessage } from './messages'

const SMTP_TIMEOUTS = {
  dnsTimeout: 10 * SECOND,
  connectionTimeout: 10 * SECOND,
  greetingTimeout: 10 * SECOND,
  socketTimeout: 20 * SECOND,
}

/**
 * Longer than all of an attempt's timeouts together, so that nobody takes over a mail that is still
 * being sent.
 */
const LEASE = 5 * MINUTE
const MAX_RETRY_DELAY = HOUR
/** So that setting up a mail server does not send months of old news. */
const MAX_AGE = 3 * DAY

const selectNextDue = prepared(db =>
  db
    .select()
    .from(outbox)
    .where(lte(outbox.dueAt, placeholder('now')))
    .orderBy(outbox.dueAt)
    .limit(1),
)

function claimDueMail(db: Db) {
  return claim(
    db,
    () => selectNextDue(db).get({ now: now() }),
    due => updateMail(db, due.id, { attempts: due.attempts + 1, error: '', dueAt: now(LEASE) }),
  )
}

/**
 * The same on every attempt: if a crash makes us send a mail twice, the recipient's program can
 * tell.
 */
function messageIdOf(mail: Mail, hostname: string) {
  const hash = shortHashOf(`${mail.id} ${mail.createdAt} ${mail.to}`)
  return `<${hash}@${hostname}>`
}

async function deliver(db: Db, config: Config, mail: Mail) {
  if (mail.createdAt < now(-MAX_AGE)) throw conflict('mail_too_old')

  const shop = readSettings(db)
  const message = composeMessage(db, mail, config.url)
  const { hostname } = new URL(config.url)
  const shopAddress = shop.email || `shop@${hostname}`

  const transport = createTransport({ url: config.smtpUrl, ...SMTP_TIMEOUTS })
  await transport.sendMail({
    from: { name: shop.name, address: config.mailFrom ?? shopAddress },
    replyTo: shop.email || undefined,
    to: { name: '', address: mail.to },
    messageId: messageIdOf(mail, hostname),
    subject: message.subject,
    text: renderText(message, shop.name),
    html: renderHtml(message, shop, mail.language),
  })
}

/**
 * The server refused this recipient for good. A wrong password or sender is also a 5xx, but the
 * merchant can fix those.
 */
function isRecipientRejected(error: unknown) {
  if (!(error instanceof Error)) return false

  const isPermanent = 'responseCode' in error && Number(error.responseCode) >= 500
  const isAboutRecipient = 'command' in error && error.command === 'RCPT TO'
  return isPermanent && isAboutRecipient
}

function stateAfterFailure(mail: Mail, error: unknown): Partial<Mail> {
  const isFinal = error instanceof ShopError || isRecipientRejected(error)
  if (isFinal) return { state: 'failed', error: messageOf(error), dueAt: null }

  const backoff = Math.min(2 ** mail.attempts * SECOND, MAX_RETRY_DELAY)
  return { state: 'waiting', error: messageOf(error), dueAt: now(backoff) }
}

/** Claims and sends one mail that is due, and tells whether there was one. */
export async function sendNextMail(db: Db, config: Config): Promise<boolean> {
  const mail = claimDueMail(db)
  if (!mail) return false

  try {
    await deliver(db, config, mail)
  } catch (error) {
    updateMail(db, mail.id, stateAfterFailure(mail, error))
    return true
  }

  updateMail(db, mail.id, { state: 'sent', dueAt: null })
  return true
}
