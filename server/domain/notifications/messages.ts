import { write, type Db } from '#db/client'
import { fullName } from '#shared/catalog'
import { formatCountry, formatMoney } from '#shared/format'
import { can } from '#shared/permissions'
import { createLink } from '../accounts/one-time-links'
import { userById } from '../accounts/users'
import { conflict } from '#platform/errors'
import { translator } from '#platform/i18n'
import { describeOrder, orderById } from '../orders/show'
import { readSettings } from '../settings/settings'
import type { Letter } from './layout'
import type { Mail } from '../outbox/queue'

function orderLetter(db: Db, { kind, language, orderId, amount }: Mail, origin: string): Letter {
  const t = translator(language)
  const order = describeOrder(db, orderById(db, orderId!))
  const { totals, address, number } = order
  const money = (value: number) => formatMoney(value, order.currency, language)
  const values = {
    number,
    name: address.name,
    total: money(totals.total),
    amount: money(amount ?? 0),
    tracking: order.tracking,
  }
  const optional = (label: string, value: number): [string, string][] =>
    value ? [[t(`mail.totals.${label}`), money(value)]] : []
  const due = kind === 'confirmation' && order.manualMethod && order.paymentStatus === 'unpaid'

  return {
    subject: t(`mail.${kind}.subject`, values),
    paragraphs: [
      t(`mail.${kind}.body`, values),
      ...(due ? [t(`mail.pay.${order.manualMethod}`, values), order.paymentInstructions] : []),
      ...(kind === 'shipped' && order.tracking ? [t('mail.tracking', values)] : []),
    ],
    button: {
      label: t('mail.viewOrder'),
      url: origin + (kind === 'newOrder' ? `/admin/orders/${order.id}` : `/orders/${order.token}`),
    },
    rows: [
      ...order.lines.map((line): [string, string] => [
        `${line.quantity} × ${fullName(line.name, line.title)}`,
        money(line.unitPrice * line.quantity),
      ]),
      ...optional('discount', -totals.discount),
      ...optional('shipping', totals.shipping),
      ...optional(order.pricesIncludeTax ? 'taxIncluded' : 'tax', totals.tax),
      [t('mail.totals.total'), values.total],
    ],
    closing: [
      [
        t('mail.address'),
        ...[
          address.name,
          address.line1,
          address.line2,
          [address.city, address.region, address.postalCode].filter(Boolean).join(' '),
          formatCountry(address.country, language),
        ],
      ]
        .filter(Boolean)
        .join('\n'),
    ],
  }
}

/** Words a mail as things stand now. One for a person who has since lost their access, or that address, is refused. */
export function writeLetter(db: Db, mail: Mail, origin: string): Letter {
  const { kind, userId } = mail
  const user = userId ? userById(db, userId) : undefined
  if (
    user &&
    (!user.active || user.email !== mail.to || (kind === 'newOrder' && !can(user, 'orders:read')))
  )
    throw conflict('mail_outdated')
  if (mail.orderId) return orderLetter(db, mail, origin)

  const t = translator(mail.language)
  const values = { shop: readSettings(db).name }
  const hasLink = kind === 'invite' || kind === 'verify' || kind === 'reset'
  return {
    subject: t(`mail.${kind}.subject`, values),
    paragraphs: [t(`mail.${kind}.body`, values)],
    button: hasLink
      ? {
          label: t(`mail.${kind}.button`),
          url: origin + write(db, () => createLink(db, kind, userId!)),
        }
      : undefined,
  }
}
