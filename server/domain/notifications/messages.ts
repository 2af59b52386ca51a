import { write, type Db } from '#db/client'
import { withdrawals } from '#db/schema'
import { conflict } from '#platform/errors'
import { translator } from '#platform/i18n'
import { getRow } from '#platform/rows'
import { formatTime } from '#shared/texts/format'
import { can } from '#shared/permissions'
import { localeOf, type Language } from '#shared/texts/preferences'
import { createLink } from '../people/sign-in/one-time-links'
import { findUser } from '../people/users/queries'
import { getOrder } from '../orders/queries'
import type { Mail } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import type { Message } from './layout'
import { composeOrderMessage } from './order-messages'

export function composeTestMessage(db: Db, language: Language): Message {
  const t = translator(language)
  const values = { shop: readSettings(db).name }
  return { subject: t('mail.test.subject', values), paragraphs: [t('mail.test.body', values)] }
}

/** A one-time link is created here, at sending, so that its token is never stored. */
function composeAccountMessage(db: Db, { kind, language, userId }: Mail, origin: string): Message {
  const hasLink = kind === 'invite' || kind === 'verify' || kind === 'reset'
  if (!hasLink) return composeTestMessage(db, language)

  const t = translator(language)
  const values = { shop: readSettings(db).name }
  const path = write(db, () => createLink(db, kind, userId!))
  return {
    subject: t(`mail.${kind}.subject`, values),
    paragraphs: [t(`mail.${kind}.body`, values)],
    button: { label: t(`mail.${kind}.button`), url: origin + path },
  }
}

/** The statement as it was made, with its date and time. */
function composeWithdrawalReceipt(db: Db, id: number, language: Language): Message {
  const t = translator(language)
  const { name: shop, timeZone, country } = readSettings(db)
  const { name, email, order, at } = getRow(db, withdrawals, id)
  const time = `${formatTime(at, timeZone, localeOf(language, country))} (${timeZone})`

  return {
    subject: t('mail.withdrawal.subject'),
    paragraphs: [
      t('mail.withdrawal.body', { shop, time }),
      t('mail.withdrawal.statement', { name, email, order }),
      t('mail.withdrawal.next'),
    ],
  }
}

/** Whether the recipient has lost their access, or that address, since the mail was queued. */
function isOutdated(db: Db, mail: Mail) {
  if (mail.orderId && mail.kind !== 'newOrder') return getOrder(db, mail.orderId).email !== mail.to

  const user = mail.userId ? findUser(db, mail.userId) : undefined
  if (!user) return false
  if (!user.active || user.email !== mail.to) return true

  return mail.kind === 'newOrder' && !can(user, 'orders:read')
}

/** Writes a queued mail's text as things stand now. */
export function composeMessage(db: Db, mail: Mail, origin: string): Message {
  if (isOutdated(db, mail)) throw conflict('mail_outdated')
  if (mail.orderId) return composeOrderMessage(db, mail, mail.orderId, origin)
  if (mail.withdrawalId) return composeWithdrawalReceipt(db, mail.withdrawalId, mail.language)
  return composeAccountMessage(db, mail, origin)
}
