import { eq, lte, placeholder } from 'drizzle-orm'
import { createTransport } from 'nodemailer'
import { claim, prepared, write, type Db } from '#db/client'
import { outbox } from '#db/schema'
import type { Config } from '#platform/config'
import { conflict, messageOf, ShopError } from '#platform/errors'
import { readSettings } from '../settings/settings'
import { DAY, HOUR, MINUTE, now, SECOND } from '#platform/time'
import { hashOf } from '#platform/tokens'
import { asHtml, asPlainText } from './layout'
import { writeLetter } from './messages'
import type { Mail } from '../outbox/queue'

// Longer than all of an attempt's timeouts together, so that nobody takes over a mail that is still being sent.
const LEASE = 5 * MINUTE
const TIMEOUTS = {
  dnsTimeout: 10 * SECOND,
  connectionTimeout: 10 * SECOND,
  greetingTimeout: 10 * SECOND,
  socketTimeout: 20 * SECOND,
}
const GIVE_UP_AFTER = 3 * DAY

const nextDue = prepared(db =>
  db
    .select()
    .from(outbox)
    .where(lte(outbox.dueAt, placeholder('now')))
    .orderBy(outbox.dueAt)
    .limit(1),
)
const update = (db: Db, { id }: Mail, values: Partial<Mail>) =>
  write(db, () => db.update(outbox).set(values).where(eq(outbox.id, id)).returning().get())
const isOld = (mail: Mail) => mail.createdAt < now(-GIVE_UP_AFTER)

async function deliver(db: Db, mail: Mail, { url, smtpUrl, mailFrom }: Config) {
  // So that setting up a mail server does not send months of old news.
  if (isOld(mail)) throw conflict('mail_too_old')
  const shop = readSettings(db)
  const letter = writeLetter(db, mail, url)
  const { hostname } = new URL(url)
  await createTransport({ url: smtpUrl, ...TIMEOUTS }).sendMail({
    from: { name: shop.name, address: mailFrom ?? (shop.email || `shop@${hostname}`) },
    replyTo: shop.email || undefined,
    to: { name: '', address: mail.to },
    // The same on every attempt: if a crash makes us send it twice, the recipient's program can tell.
    messageId: `<${hashOf(`${mail.id} ${mail.createdAt} ${mail.to}`).slice(0, 32)}@${hostname}>`,
    subject: letter.subject,
    text: asPlainText(letter, shop.name),
    html: asHtml(letter, shop, mail.language),
  })
}

/** The server refused this recipient for good. A wrong password or sender is also a 5xx, but the merchant can mend those. */
const isRejected = (error: unknown) =>
  error instanceof Error &&
  'responseCode' in error &&
  Number(error.responseCode) >= 500 &&
  'command' in error &&
  error.command === 'RCPT TO'

/** Claims and sends one mail that is due, and tells whether there was one. */
export async function sendNextMail(db: Db, config: Config) {
  const mail = claim(
    db,
    () => nextDue(db).get({ now: now() }),
    due => update(db, due, { attempts: due.attempts + 1, error: '', dueAt: now(LEASE) }),
  )
  if (!mail) return false
  const outcome = await deliver(db, mail, config).then(
    (): Partial<Mail> => ({ state: 'sent', dueAt: null }),
    (error): Partial<Mail> => {
      const final = error instanceof ShopError || isRejected(error)
      return {
        error: messageOf(error),
        state: final ? 'failed' : 'waiting',
        dueAt: final ? null : now(Math.min(2 ** mail.attempts * SECOND, HOUR)),
      }
    },
  )
  update(db, mail, outcome)
  return true
}
