import { write, type Db } from '#db/client'
import { conflict } from '#platform/errors'
import { translator } from '#platform/i18n'
import { addressLines } from '#shared/address'
import { formatCountry, formatMoney } from '#shared/format'
import { can } from '#shared/permissions'
import type { Language } from '#shared/preferences'
import { createLink } from '../accounts/one-time-links'
import { findUser } from '../accounts/users'
import { getOrder } from '../orders/queries'
import { describeOrder, lineLabel, type OrderDetails } from '../orders/show'
import type { Mail } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import type { AmountRow, Message } from './layout'

const ANNOUNCEMENTS: Mail['kind'][] = ['confirmation', 'newOrder']

/** What fills the placeholders of an order's texts. */
function orderValues(mail: Mail, order: OrderDetails) {
  return {
    number: order.number,
    name: order.address.name,
    total: formatMoney(order.totals.total, order.currency, mail.language),
    amount: formatMoney(mail.amount ?? 0, order.currency, mail.language),
    tracking: order.tracking,
  }
}

function orderParagraphs(mail: Mail, order: OrderDetails) {
  const t = translator(mail.language)
  const values = orderValues(mail, order)
  const paragraphs = [t(`mail.${mail.kind}.body`, values)]
  const awaitsManualPayment = order.manualMethod && order.paymentStatus === 'unpaid'
  if (mail.kind === 'confirmation' && awaitsManualPayment) {
    paragraphs.push(t(`mail.pay.${order.manualMethod}`, values), order.paymentInstructions)
  }
  if (mail.kind === 'shipped' && order.tracking) paragraphs.push(t('mail.tracking', values))

  return paragraphs
}

function orderRows(order: OrderDetails, language: Language) {
  const t = translator(language)
  const rows: AmountRow[] = []

  function addRow(label: string, amount: number) {
    rows.push({ label, amount: formatMoney(amount, order.currency, language) })
  }

  for (const line of order.lines) addRow(lineLabel(line), line.unitPrice * line.quantity)

  const { discount, shipping, tax, total } = order.totals
  const taxLabel = order.pricesIncludeTax ? t('mail.totals.taxIncluded') : t('mail.totals.tax')
  if (discount) addRow(t('mail.totals.discount'), -discount)
  if (shipping) addRow(t('mail.totals.shipping'), shipping)
  if (tax) addRow(taxLabel, tax)
  addRow(t('mail.totals.total'), total)

  return rows
}

function deliveryAddress({ address }: OrderDetails, language: Language) {
  const t = translator(language)
  const countryName = formatCountry(address.country, language)
  return [t('mail.address'), ...addressLines(address, countryName)].join('\n')
}

function composeOrderMessage(mail: Mail, order: OrderDetails, origin: string): Message {
  const t = translator(mail.language)
  const isForStaff = mail.kind === 'newOrder'

  // A mail may go out days after its cause.
  const isOvertaken = ANNOUNCEMENTS.includes(mail.kind) && order.fulfilmentStatus === 'cancelled'
  const subjectKey = isOvertaken ? 'mail.order' : `mail.${mail.kind}.subject`

  const path = isForStaff ? `/admin/orders/${order.id}` : `/orders/${order.token}`

  return {
    subject: t(subjectKey, orderValues(mail, order)),
    paragraphs: isOvertaken ? [t('mail.cancelledSince')] : orderParagraphs(mail, order),
    button: { label: t('mail.viewOrder'), url: origin + path },
    rows: orderRows(order, mail.language),
    closing: [deliveryAddress(order, mail.language)],
  }
}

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

/** Whether the recipient has lost their access, or that address, since the mail was queued. */
function isOutdated(db: Db, mail: Mail) {
  const user = mail.userId ? findUser(db, mail.userId) : undefined
  if (!user) return false
  if (!user.active || user.email !== mail.to) return true

  return mail.kind === 'newOrder' && !can(user, 'orders:read')
}

/** Writes a queued mail's text as things stand now. */
export function composeMessage(db: Db, mail: Mail, origin: string): Message {
  if (isOutdated(db, mail)) throw conflict('mail_outdated')
  if (!mail.orderId) return composeAccountMessage(db, mail, origin)

  const order = describeOrder(db, getOrder(db, mail.orderId))
  return composeOrderMessage(mail, order, origin)
}
