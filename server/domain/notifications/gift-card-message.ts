import type { Db } from '#db/client'
import { giftCards } from '#db/schema'
import { translator } from '#platform/i18n'
import { getRow } from '#platform/rows'
import type { Translate } from '#shared/field-errors'
import { formatDate, formatMoney } from '#shared/texts/format'
import { localeOf } from '#shared/texts/preferences'
import type { GiftCard } from '../gift-cards/cards'
import { findOrder, type Order } from '../orders/queries'
import type { Mail } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import type { Message } from './layout'

/** In place of the code, where a mail is only looked at. */
const HIDDEN_CODE = '••••-••••-••••-••••'

function giverOf(card: GiftCard, order?: Order) {
  const isPresent = card.origin === 'sold' && order && order.email !== card.email
  return isPresent ? (order.billingAddress ?? order.address).name : ''
}

function occasionOf(card: GiftCard, giver: string) {
  if (giver) return 'present'
  return card.origin === 'credit' || card.origin === 'imported' ? card.origin : 'card'
}

function termsOf({ expiresOn }: GiftCard, t: Translate, locale: string) {
  if (!expiresOn) return t('mail.giftCard.forever')
  return t('mail.giftCard.until', { day: formatDate(expiresOn, 'UTC', locale) })
}

/** It has no link to the order, which is the buyer's own affair. */
export function composeGiftCardMessage(
  db: Db,
  mail: Mail,
  origin: string,
  code = HIDDEN_CODE,
): Message {
  const card = getRow(db, giftCards, mail.giftCardId!)
  const order = card.orderId ? findOrder(db, card.orderId) : undefined
  const shop = readSettings(db)
  const t = translator(mail.language)
  const locale = localeOf(mail.language, order?.formatCountry ?? shop.country)

  const giver = giverOf(card, order)
  const occasion = occasionOf(card, giver)
  const values = {
    shop: shop.name,
    giver,
    amount: formatMoney(card.balance, shop.currency, locale),
  }
  const greeting = card.name && t('mail.giftCard.greeting', { name: card.name })

  return {
    subject: t(`mail.giftCard.${occasion}.subject`, values),
    paragraphs: [greeting, t(`mail.giftCard.${occasion}.body`, values), card.message],
    code,
    button: { label: t('mail.giftCard.shop'), url: origin },
    closing: [t('mail.giftCard.howTo'), termsOf(card, t, locale)],
    links: [{ label: t('mail.giftCard.balance'), url: `${origin}/gift-card` }],
    signature: shop.address,
  }
}
