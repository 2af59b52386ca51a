import type { Db } from '#db/client'
import { translator } from '#platform/i18n'
import type { MailKind } from '#shared/mail'
import { sum } from '#shared/pricing/money'
import { formatMoney, formatTime } from '#shared/texts/format'
import type { Language } from '#shared/texts/preferences'
import { now } from '#platform/time'
import { listProductCards } from '../catalog/browsing/cards'
import { newestProductIds, WHOLE_CATALOG } from '../catalog/browsing/listings'
import { showBrand } from '../look/brand'
import { readSettings } from '../settings/settings'
import { renderHtml } from './html'
import { renderText, type Message } from './layout'

// A mail of any kind with made-up facts, since a new shop has no order to preview one with.

interface SampleRequest {
  kind: MailKind
  /** The owner's paragraph, as it is being typed. */
  text: string
  readerName: string
  language: Language
}

const SAMPLE_NUMBER = 1001
const SAMPLE_LINES = 2

const OTHER_TEXT_KEYS: Partial<Record<MailKind, string>> = {
  tracking: 'corrected',
  giftCard: 'giftCard.card',
}
const WITH_OWN_BUTTON: MailKind[] = [
  'invite',
  'verify',
  'reset',
  'newsletter',
  'backInStock',
  'reviewRequest',
]
const WITH_GOODS: MailKind[] = [
  'confirmation',
  'shipped',
  'cancelled',
  'refunded',
  'changed',
  'reopened',
  'bankDetails',
  'reminder',
  'returned',
]

function buttonKeyOf(kind: MailKind) {
  if (kind === 'giftCard') return 'mail.giftCard.shop'
  return WITH_OWN_BUTTON.includes(kind) ? `mail.${kind}.button` : 'mail.viewOrder'
}

function composeSample(db: Db, { kind, text, readerName, language }: SampleRequest): Message {
  const t = translator(language)
  const shop = readSettings(db)
  const money = (amount: number) => formatMoney(amount, shop.currency, language)

  const goods = listProductCards(db, newestProductIds(db, WHOLE_CATALOG, SAMPLE_LINES))
  const total = money(sum(goods.map(({ price }) => price ?? 0)))
  const rows = goods.map(({ name, price, imageUrl }) => {
    return { label: `1 × ${name}`, amount: money(price ?? 0), imageUrl }
  })

  const key = OTHER_TEXT_KEYS[kind] ?? kind
  const values = {
    shop: shop.name,
    number: SAMPLE_NUMBER,
    name: kind === 'backInStock' ? (goods[0]?.name ?? '…') : readerName,
    amount: total,
    method: '…',
    time: formatTime(now(), shop.timeZone, language),
  }

  return {
    subject: t(`mail.${key}.subject`, values),
    paragraphs: [t(`mail.${key}.body`, values), text],
    button: kind === 'withdrawal' ? undefined : { label: t(buttonKeyOf(kind)) },
    rows: WITH_GOODS.includes(kind)
      ? [...rows, { label: t('mail.totals.total'), amount: total }]
      : undefined,
    signature: shop.address,
  }
}

export function showSampleMail(db: Db, request: SampleRequest) {
  const brand = showBrand(db)
  const message = composeSample(db, request)

  return {
    html: renderHtml(message, { brand, origin: '', language: request.language }),
    text: renderText(message, brand.name),
  }
}
