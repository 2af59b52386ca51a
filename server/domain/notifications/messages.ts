import { write, type Db } from '#db/client'
import { offsiteStatus, withdrawals } from '#db/schema'
import { conflict } from '#platform/errors'
import { translator } from '#platform/i18n'
import { getRow } from '#platform/rows'
import { formatTime } from '#shared/texts/format'
import { can } from '#shared/permissions'
import { localeOf, type Language } from '#shared/texts/preferences'
import { createLink, type LinkPurpose } from '../people/sign-in/one-time-links'
import { findUser } from '../people/users/queries'
import { getOrder } from '../orders/queries'
import type { Mail } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import type { Message } from './layout'
import { composeOrderMessage } from './order-messages'
import type { Config } from '#platform/config'
import { codeForMail } from '../gift-cards/delivery'
import { composeGiftCardMessage } from './gift-card-message'
import { composeReturnMessage } from './return-message'
import { fullName } from '#shared/catalog/products'
import { findItem } from '../cart/items'
import { linesToReview } from '../reviews/from-order'
import { composeContactMessage } from './contact-message'
import { findSubscriber } from '../newsletter/consent'

export function composeTestMessage(db: Db, language: Language): Message {
  const t = translator(language)
  const values = { shop: readSettings(db).name }
  return { subject: t('mail.test.subject', values), paragraphs: [t('mail.test.body', values)] }
}

function hasOneTimeLink(kind: Mail['kind']) {
  return kind === 'invite' || kind === 'verify' || kind === 'reset'
}

function composeLinkMessage(
  db: Db,
  mail: Mail,
  purpose: LinkPurpose | 'newsletter',
  url?: string,
): Message {
  const t = translator(mail.language)
  const values = { shop: readSettings(db).name }
  return {
    subject: t(`mail.${purpose}.subject`, values),
    paragraphs: [t(`mail.${purpose}.body`, values)],
    button: { label: t(`mail.${purpose}.button`), url },
  }
}

function composeBackupWarning(db: Db, language: Language, origin: string): Message {
  const t = translator(language)
  const values = { shop: readSettings(db).name }
  const reason = db.select().from(offsiteStatus).get()?.error ?? ''
  return {
    subject: t('mail.backupFailed.subject', values),
    paragraphs: [t('mail.backupFailed.body', values), reason],
    button: { label: t('mail.backupFailed.button'), url: `${origin}/admin/connections` },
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

function composeBackInStock(
  db: Db,
  variantId: number,
  language: Language,
  origin: string,
): Message {
  const item = findItem(db, variantId)
  if (!item) throw conflict('mail_outdated')

  const t = translator(language)
  const values = { shop: readSettings(db).name, name: fullName(item.name, item.title) }
  const url = `${origin}/products/${encodeURIComponent(item.slug!)}?variant=${variantId}`
  return {
    subject: t('mail.backInStock.subject', values),
    paragraphs: [t('mail.backInStock.body', values)],
    button: { label: t('mail.backInStock.button'), url },
  }
}

function composeReviewRequest(
  db: Db,
  orderId: number,
  language: Language,
  origin: string,
): Message {
  const t = translator(language)
  const order = getOrder(db, orderId)
  const { name: shop, address } = readSettings(db)
  const names = linesToReview(db, order).map(line => line.name)

  return {
    subject: t('mail.reviewRequest.subject', { shop }),
    paragraphs: [t('mail.reviewRequest.body', { number: order.number }), names.join('\n')],
    button: {
      label: t('mail.reviewRequest.button'),
      url: `${origin}/orders/${order.token}/review`,
    },
    signature: address,
  }
}

/** Whether the recipient has lost their access, or that address, since the mail was queued. */
function isOutdated(db: Db, mail: Mail) {
  if (mail.orderId && mail.kind !== 'newOrder') return getOrder(db, mail.orderId).email !== mail.to

  const user = mail.userId ? findUser(db, mail.userId) : undefined
  if (!user) return false
  if (!user.active || user.email !== mail.to) return true

  if (mail.kind === 'backupFailed') return !can(user, 'backups')
  return mail.kind === 'newOrder' && !can(user, 'orders:read')
}

/** A mail's text as things stand now, without its one-time link or its gift card's code. */
export function composeWithoutLink(db: Db, mail: Mail, origin: string): Message {
  const { kind, language, orderId, withdrawalId } = mail
  if (mail.messageId) return composeContactMessage(db, mail.messageId, language)
  if (orderId && kind === 'reviewRequest')
    return composeReviewRequest(db, orderId, language, origin)
  if (mail.returnId) return composeReturnMessage(db, mail, mail.returnId, origin)
  if (orderId) return composeOrderMessage(db, mail, orderId, origin)
  if (mail.giftCardId) return composeGiftCardMessage(db, mail, origin)
  if (mail.variantId) return composeBackInStock(db, mail.variantId, language, origin)
  if (withdrawalId) return composeWithdrawalReceipt(db, withdrawalId, language)
  if (hasOneTimeLink(kind) || kind === 'newsletter') return composeLinkMessage(db, mail, kind)
  if (kind === 'backupFailed') return composeBackupWarning(db, language, origin)
  return composeTestMessage(db, language)
}

/** For sending. A one-time link is created only here, so that its token is never stored. */
export function composeMessage(db: Db, config: Config, mail: Mail): Message {
  const { kind, userId } = mail
  const origin = config.url
  if (isOutdated(db, mail)) throw conflict('mail_outdated')

  if (mail.giftCardId) {
    const code = codeForMail(db, config, mail.id)
    return composeGiftCardMessage(db, mail, origin, code)
  }
  if (kind === 'newsletter') {
    const subscriber = findSubscriber(db, mail.to)
    if (subscriber?.status !== 'asked') throw conflict('mail_outdated')
    return composeLinkMessage(db, mail, kind, `${origin}/newsletter/${subscriber.token}`)
  }
  if (!hasOneTimeLink(kind)) return composeWithoutLink(db, mail, origin)

  const path = write(db, () => createLink(db, kind, userId!))
  return composeLinkMessage(db, mail, kind, origin + path)
}
