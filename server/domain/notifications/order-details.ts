import { addressLines } from '#shared/addresses/lines'
import type { Translate } from '#shared/field-errors'
import { paymentName } from '#shared/orders/payment-names'
import type { Address } from '#shared/schemas/checkout'
import { formatCountry, formatDate, formatMoney, formatRate } from '#shared/texts/format'
import type { Refund } from '../orders/refunds/queries'
import { lineLabel, lineText, type OrderDetails } from '../orders/show'
import type { Mail } from '../outbox/queue'
import type { AmountRow } from './layout'

// The order itself, as most mails about it repeat it below their news.

/** One mail about one order, and how its reader likes words and money written. */
export interface OrderMail {
  mail: Mail
  order: OrderDetails
  refund?: Refund
  t: Translate
  locale: string
  timeZone: string
}

export function money({ order, locale }: OrderMail, amount: number): string {
  return formatMoney(amount, order.currency, locale)
}

function describeLine({ mail, t }: OrderMail, line: OrderDetails['lines'][number]) {
  const texts = [lineText(line)]
  if (line.leadDays && line.shipped < line.quantity)
    texts.push(t('mail.madeToOrder', { count: line.leadDays }))
  if (line.noWithdrawal && mail.kind !== 'newOrder') texts.push(t('mail.noWithdrawal'))
  return texts.join('\n')
}

function downloadNotes({ mail, order, t }: OrderMail) {
  if (mail.kind === 'newOrder') return []

  const notes: string[] = []
  const awaitsFiles = order.due > 0 && order.lines.some(line => line.hasFiles)
  if (awaitsFiles) notes.push(t('mail.downloadsOncePaid'))
  if (order.downloadConsent) notes.push(t('mail.downloadConsent'))
  return notes
}

export function rowsOf(context: OrderMail): AmountRow[] {
  const { order, t, locale } = context
  const rows: AmountRow[] = []
  function addRow(label: string, amount: number, imageUrl?: string | null) {
    rows.push({ label, amount: money(context, amount), imageUrl })
  }

  for (const line of order.lines)
    addRow(describeLine(context, line), line.unitPrice * line.quantity, line.imageUrl)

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

function paymentsBlock(context: OrderMail) {
  const { order, t } = context
  const lines = order.payments.map(payment => {
    const label = t('document.paidBy.invoice', { method: paymentName(payment, t) })
    return `${label}  ${money(context, payment.amount)}`
  })

  const isPartlyPaid = lines.length > 0 && order.due > 0
  if (isPartlyPaid) lines.push(`${t('document.due')}  ${money(context, order.due)}`)
  return lines.join('\n')
}

function recipientsOf({ order, t }: OrderMail) {
  if (order.fulfilmentStatus === 'cancelled') return []

  const key = order.due > 0 ? 'mail.giftCardGoesTo' : 'mail.giftCardIsFor'
  const giftCards = order.lines.filter(line => line.giftCard)
  return giftCards.map(line => {
    const email = line.recipient?.email || order.email
    return t(key, { item: lineLabel(line), email })
  })
}

/** Where and how the order goes, and what else the buyer has told the shop. */
export function detailsOf(context: OrderMail): string[] {
  const { order, t, locale } = context
  const isDelivered = order.shippingMethod !== '' && !order.pickup
  const billingAddress = order.billingAddress ?? (isDelivered ? undefined : order.address)

  const blocks = [paymentsBlock(context), ...recipientsOf(context), ...downloadNotes(context)]
  if (order.shipBy && order.unitsToShip > 0)
    blocks.push(t('mail.shipBy', { day: formatDate(order.shipBy, 'UTC', locale) }))

  const method = [order.shippingMethod, order.deliveryTime].filter(Boolean).join(', ')
  if (method) blocks.push(t('mail.shippingMethod', { method }))
  blocks.push(order.pickupAddress)
  if (isDelivered) blocks.push(addressBlock(context, t('mail.address'), order.address))
  if (billingAddress?.line1)
    blocks.push(addressBlock(context, t('mail.billingAddress'), billingAddress))
  if (order.discountCode) blocks.push(t('mail.code', { code: order.discountCode }))
  if (order.vatNumber) blocks.push(t('mail.vatNumber', { number: order.vatNumber }))
  if (order.vatProof) blocks.push(t('document.exempt'))
  if (order.note) blocks.push(t('mail.note', { note: order.note }))
  return blocks.filter(Boolean)
}
