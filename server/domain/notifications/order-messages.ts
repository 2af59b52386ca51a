import type { Db } from '#db/client'
import { translator } from '#platform/i18n'
import { addressLines } from '#shared/address'
import { formatCountry, formatMoney, formatRate } from '#shared/format'
import { localeOf } from '#shared/preferences'
import type { Translate } from '#shared/problems'
import type { Address } from '#shared/schemas/checkout'
import { listPageLinks } from '../content/pages'
import { titleOf } from '../orders/print-document'
import { getOrder } from '../orders/queries'
import { describeOrder, lineLabel, type OrderDetails } from '../orders/show'
import type { Mail } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import type { AmountRow, Message } from './layout'

/** One mail about one order, and how its reader likes words and money written. */
interface OrderMail {
  mail: Mail
  order: OrderDetails
  t: Translate
  locale: string
}

const ANNOUNCEMENTS: Mail['kind'][] = ['confirmation', 'newOrder']

function money({ order, locale }: OrderMail, amount: number) {
  return formatMoney(amount, order.currency, locale)
}

/** What fills the placeholders of an order's texts. */
function valuesOf(context: OrderMail) {
  const { mail, order } = context
  return {
    number: order.number,
    name: order.address.name,
    total: money(context, order.totals.total),
    amount: money(context, mail.amount ?? 0),
    tracking: order.tracking,
  }
}

function bankDetails({ order, t }: OrderMail) {
  if (!order.bankAccount) return ''
  const { holder, iban, bic } = order.bankAccount
  const lines = [t('mail.bankHolder', { holder }), `IBAN: ${iban}`]
  if (bic) lines.push(`BIC: ${bic}`)
  return lines.join('\n')
}

function paragraphsOf(context: OrderMail) {
  const { mail, order, t } = context
  const values = valuesOf(context)
  const isReadyForPickup = mail.kind === 'shipped' && order.pickup
  const paragraphs = [t(isReadyForPickup ? 'mail.ready.body' : `mail.${mail.kind}.body`, values)]

  const awaitsManualPayment = order.manualMethod && order.paymentStatus === 'unpaid'
  if (mail.kind === 'confirmation' && awaitsManualPayment) {
    const request = t(`mail.pay.${order.manualMethod}`, values)
    paragraphs.push(request, bankDetails(context), order.paymentInstructions)
  }
  if (mail.kind === 'shipped' && order.tracking) paragraphs.push(t('mail.tracking', values))
  return paragraphs
}

function rowsOf(context: OrderMail) {
  const { order, t, locale } = context
  const rows: AmountRow[] = []
  function addRow(label: string, amount: number) {
    rows.push({ label, amount: money(context, amount) })
  }

  for (const line of order.lines) addRow(lineLabel(line), line.unitPrice * line.quantity)

  const { discount, shipping, total } = order.totals
  if (discount) addRow(t('mail.totals.discount'), -discount)
  if (shipping) addRow(t('mail.totals.shipping'), shipping)
  for (const { name, rate, amount } of order.taxes) {
    const tax = `${name || t('mail.totals.tax')} ${formatRate(rate, locale)}`
    addRow(order.pricesIncludeTax ? t('mail.totals.including', { tax }) : tax, amount)
  }
  addRow(t('mail.totals.total'), total)
  return rows
}

function addressBlock({ locale }: OrderMail, heading: string, address: Address) {
  const lines = addressLines(address, formatCountry(address.country, locale))
  return [heading, ...lines].join('\n')
}

/** Where and how the order goes, and what else the buyer has told the shop. */
function detailsOf(context: OrderMail) {
  const { order, t } = context
  const isDelivered = order.shippingMethod !== '' && !order.pickup
  const billingAddress = order.billingAddress ?? (isDelivered ? undefined : order.address)

  const blocks = [[order.shippingMethod, order.deliveryTime].filter(Boolean).join(', ')]
  blocks.push(order.pickupAddress)
  if (isDelivered) blocks.push(addressBlock(context, t('mail.address'), order.address))
  if (billingAddress) blocks.push(addressBlock(context, t('mail.billingAddress'), billingAddress))
  if (order.discountCode) blocks.push(t('mail.code', { code: order.discountCode }))
  if (order.vatNumber) blocks.push(t('mail.vatNumber', { number: order.vatNumber }))
  if (order.note) blocks.push(t('mail.note', { note: order.note }))
  return blocks.filter(Boolean)
}

/** To the order's documents so far, to the shop's terms, and to withdraw from the order. */
function linksOf(db: Db, { mail, order, t }: OrderMail, origin: string) {
  const pages = mail.kind === 'confirmation' ? listPageLinks(db) : []
  const links = pages.map(({ slug, title }) => ({
    label: title,
    url: `${origin}/pages/${encodeURIComponent(slug)}`,
  }))

  for (const document of order.documents) {
    links.push({ label: titleOf(document, t), url: origin + document.url })
  }
  if (readSettings(db).consumerRules && order.fulfilmentStatus !== 'cancelled') {
    links.push({ label: t('mail.withdraw'), url: `${origin}/withdraw?order=${order.number}` })
  }
  return links
}

function subjectKeyOf({ mail, order }: OrderMail) {
  return mail.kind === 'shipped' && order.pickup
    ? 'mail.ready.subject'
    : `mail.${mail.kind}.subject`
}

export function composeOrderMessage(db: Db, mail: Mail, orderId: number, origin: string): Message {
  const order = describeOrder(db, getOrder(db, orderId))
  const settings = readSettings(db)
  const isForStaff = mail.kind === 'newOrder'
  const locale = localeOf(mail.language, isForStaff ? settings.country : order.formatCountry)
  const t = translator(mail.language)
  const context = { mail, order, t, locale }

  // A mail may go out days after its cause.
  const isCancelled = order.fulfilmentStatus === 'cancelled'
  const isOvertaken = isCancelled && ANNOUNCEMENTS.includes(mail.kind)

  const path = isForStaff ? `/admin/orders/${order.id}` : `/orders/${order.token}`

  return {
    subject: t(isOvertaken ? 'mail.order' : subjectKeyOf(context), valuesOf(context)),
    paragraphs: isOvertaken ? [t('mail.cancelledSince')] : paragraphsOf(context),
    button: { label: t('mail.viewOrder'), url: origin + path },
    rows: rowsOf(context),
    closing: detailsOf(context),
    links: isForStaff ? [] : linksOf(db, context, origin),
    signature: settings.address,
  }
}
