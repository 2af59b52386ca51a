import type { Db } from '#db/client'
import { translator } from '#platform/i18n'
import { formatTime } from '#shared/texts/format'
import { asksForPayment, awaitsBankDetails } from '#shared/orders/order'
import { localeOf } from '#shared/texts/preferences'
import { listPageLinks } from '../content/pages'
import { titleOf } from '../orders/accounting/print-document'
import { getOrder } from '../orders/queries'
import { describeOrder, lineLabel, lineText, type OrderDetails } from '../orders/show'
import type { Mail } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import type { Message } from './layout'
import { detailsOf, money, rowsOf, type OrderMail } from './order-details'
import { pagesToAgreeTo } from '#shared/content/page-kinds'
import { paymentName } from '#shared/orders/payment-names'
import { legalTextsAt } from '../content/legal-texts'
import { refundsOf, sentAmountOf, type Refund } from '../orders/refunds/queries'
import { unitsOf } from '#shared/orders/refund-lines'

type Shipment = OrderDetails['shipments'][number]

const ANNOUNCEMENTS: Mail['kind'][] = [
  'confirmation',
  'newOrder',
  'changed',
  'reopened',
  'bankDetails',
]
const ASKING_FOR_PAYMENT: Mail['kind'][] = [
  'confirmation',
  'changed',
  'reminder',
  'bankDetails',
  'partPaid',
]
const DELIVERING_DOWNLOADS: Mail['kind'][] = ['confirmation', 'paid', 'changed', 'reopened']
/** Those that do not repeat the order. */
const SHORT: Mail['kind'][] = ['paid', 'partPaid', 'paymentFailed', 'overdue', 'tracking']

/** What fills the placeholders of an order's texts. */
function valuesOf(context: OrderMail) {
  const { mail, order, t } = context
  const lastPayment = order.payments.at(-1)
  return {
    number: order.number,
    original: order.original?.number ?? '',
    // The buyer of a download need not give a name.
    name: order.address.name || order.email,
    total: money(context, order.totals.total),
    due: money(context, order.due),
    amount: money(context, mail.amount ?? lastPayment?.amount ?? 0),
    method: paymentName(order.chosenMethod, t),
  }
}

function bankDetails({ order, t }: OrderMail) {
  if (!order.bankAccount) return ''
  const { holder, iban, bic } = order.bankAccount
  const lines = [t('mail.bankHolder', { holder }), `IBAN: ${iban}`]
  if (bic) lines.push(`BIC: ${bic}`)
  return lines.join('\n')
}

/** A mail that was queued before shipments were records names none. */
function shipmentOf({ mail, order }: OrderMail) {
  if (mail.kind !== 'shipped' && mail.kind !== 'tracking') return undefined
  return order.shipments.find(({ id }) => id === mail.shipmentId) ?? order.shipments.at(-1)
}

function isOneOfSeveral({ order }: OrderMail) {
  return order.shipments.length > 1 || order.unitsToShip > 0
}

/** What goes back the way that it was paid, on this order or on the one that it is an exchange of. */
function paidOutOf(refund: Refund) {
  return sentAmountOf(refund) + refund.toOriginal
}

/** Which subject and body the mail has. */
function textKeyOf(context: OrderMail) {
  const { mail, order } = context
  const wasHandedOver = order.address.country === ''
  if (mail.kind === 'confirmation' && order.paymentPending) return 'pending'
  if (mail.kind === 'confirmation' && order.original) return 'exchange'
  if (mail.kind === 'confirmation' && wasHandedOver) return 'receipt'
  if (mail.kind === 'paymentFailed' && order.original) return 'differenceFailed'

  if (context.refund && paidOutOf(context.refund) === 0) return 'credited'
  if (mail.kind === 'tracking') return 'corrected'
  if (mail.kind !== 'shipped') return mail.kind
  if (order.pickup) return 'ready'
  if (!isOneOfSeveral(context)) return 'shipped'

  const isLast = order.unitsToShip === 0 && shipmentOf(context) === order.shipments.at(-1)
  return isLast ? 'lastParcel' : 'parcel'
}

function deadlineOf({ order, t, locale, timeZone }: OrderMail) {
  if (!order.payBy) return []

  const time = `${formatTime(order.payBy, timeZone, locale)} (${timeZone})`
  return [t('mail.payBy', { time })]
}

function paymentRequest(context: OrderMail) {
  const { order, t } = context
  if (order.paymentStatus !== 'unpaid') return []
  if (!order.manualMethod) {
    const paysDifference = order.original && !order.paymentPending
    return paysDifference ? [t('mail.payDifference', valuesOf(context))] : []
  }

  if (awaitsBankDetails(order)) {
    return [t('mail.bankDetailsFollow', valuesOf(context)), ...deadlineOf(context)]
  }

  const request = t(`mail.pay.${order.manualMethod}`, valuesOf(context))
  return [request, bankDetails(context), order.paymentInstructions, ...deadlineOf(context)]
}

function parcelContents({ order, t }: OrderMail, shipment: Shipment) {
  const labels = shipment.lines.map(({ id, quantity }) => {
    const line = order.lines.find(candidate => candidate.id === id)!
    return lineText({ ...line, quantity })
  })

  const contents = [t('mail.inParcel'), ...labels].join('\n')
  return order.unitsToShip > 0 ? [contents, t('mail.restFollows')] : [contents]
}

function trackingOf({ t }: OrderMail, { carrier, tracking }: Shipment) {
  if (tracking) return t('mail.tracking', { tracking: `${carrier} ${tracking}`.trim() })
  return carrier && t('mail.carrier', { carrier })
}

/** Where a refund's money has gone, if any has gone onto a card. */
function refundDestinations(context: OrderMail) {
  const { refund, t } = context
  if (!refund || paidOutOf(refund) === refund.amount) return []

  const parts = {
    giftCards: refund.toGiftCards,
    credit: refund.toCredit,
    sent: paidOutOf(refund),
  }
  const used = Object.entries(parts).filter(([, amount]) => amount > 0)
  return used.map(([part, amount]) =>
    t(`mail.refundTo.${part}`, { amount: money(context, amount) }),
  )
}

function refundedItems({ refund, order, t }: OrderMail) {
  const lines = order.lines.map(line => ({
    ...line,
    quantity: unitsOf(refund?.refundLines ?? [], line.id),
  }))
  const labels = lines.filter(line => line.quantity > 0).map(lineLabel)
  return labels.length > 0 ? [t('mail.refundFor'), ...labels].join('\n') : ''
}

function refundsGiftCard({ refund }: OrderMail) {
  return refund?.refundLines.some(line => line.isGiftCard && line.total > 0)
}

function paragraphsOf(context: OrderMail) {
  const { mail, order, t } = context
  const paragraphs = [t(`mail.${textKeyOf(context)}.body`, valuesOf(context))]
  const asksForMoney = ASKING_FOR_PAYMENT.includes(mail.kind) && asksForPayment(order)
  if (asksForMoney) paragraphs.push(...paymentRequest(context))

  paragraphs.push(refundedItems(context), ...refundDestinations(context))
  if (refundsGiftCard(context)) paragraphs.push(t('mail.giftCardRefunded'))
  if (mail.kind === 'paymentFailed' && mail.amount) {
    paragraphs.push(t('mail.refundTo.giftCards', valuesOf(context)))
  }
  if (mail.kind === 'paid' && order.overpaid > 0) {
    paragraphs.push(t('mail.overpaid', { amount: money(context, order.overpaid) }))
  }

  if (mail.kind === 'changed') {
    paragraphs.push(...order.shipments.map(shipment => trackingOf(context, shipment)))
  }

  const shipment = shipmentOf(context)
  if (shipment && isOneOfSeveral(context)) paragraphs.push(...parcelContents(context, shipment))
  if (shipment) paragraphs.push(trackingOf(context, shipment))

  if (shipment?.collectsCash) paragraphs.push(...paymentRequest(context))
  return paragraphs
}

/** To the order's documents so far, to the shop's terms, and to withdraw from the order. */
function linksOf(db: Db, { mail, order, t }: OrderMail, origin: string) {
  const pages = mail.kind === 'confirmation' ? pagesToAgreeTo(listPageLinks(db)) : []
  const links = pages.map(({ slug, title }) => ({
    label: title,
    url: `${origin}/pages/${encodeURIComponent(slug)}`,
  }))

  for (const document of order.documents) {
    links.push({ label: titleOf(document, t), url: origin + document.url })
  }
  if (mail.kind === 'shipped' && order.returnBy) {
    links.push({ label: t('mail.return'), url: `${origin}/orders/${order.token}/return` })
  }
  if (readSettings(db).consumerRules && order.fulfilmentStatus !== 'cancelled') {
    links.push({ label: t('mail.withdraw'), url: `${origin}/withdraw?order=${order.number}` })
  }
  return links
}

function downloadLinks({ order, t }: OrderMail, origin: string) {
  return order.downloads.map(({ name, url }) => ({
    label: t('mail.download', { name }),
    url: origin + url,
  }))
}

export function composeOrderMessage(db: Db, mail: Mail, orderId: number, origin: string): Message {
  const order = describeOrder(db, getOrder(db, orderId))
  const settings = readSettings(db)
  const isForStaff = mail.kind === 'newOrder'
  const locale = localeOf(mail.language, isForStaff ? settings.country : order.formatCountry)
  const t = translator(mail.language)
  const refund = refundsOf(db, orderId).find(({ id }) => id === mail.refundId)
  const context = { mail, order, refund, t, locale, timeZone: settings.timeZone }

  // A mail may go out days after its cause.
  const isCancelled = order.fulfilmentStatus === 'cancelled'
  const isOvertaken = isCancelled && ANNOUNCEMENTS.includes(mail.kind)
  const subjectKey = isOvertaken ? 'mail.order' : `mail.${textKeyOf(context)}.subject`

  const path = isForStaff ? `/admin/orders/${order.id}` : `/orders/${order.token}`
  const orderLink = { label: t('mail.viewOrder'), url: origin + path }
  const message: Message = {
    subject: t(subjectKey, valuesOf(context)),
    paragraphs: isOvertaken ? [t('mail.cancelledSince')] : paragraphsOf(context),
    button: orderLink,
    links: isForStaff ? [] : linksOf(db, context, origin),
    signature: settings.address,
  }

  const trackingUrl = shipmentOf(context)?.trackingUrl
  if (trackingUrl) {
    message.button = { label: t('mail.track'), url: trackingUrl }
    message.links?.unshift(orderLink)
  }

  if (DELIVERING_DOWNLOADS.includes(mail.kind))
    message.links?.unshift(...downloadLinks(context, origin))
  if (mail.kind === 'confirmation') message.appendices = legalTextsAt(db, order.createdAt)
  if (SHORT.includes(mail.kind)) return message
  return { ...message, rows: rowsOf(context), closing: detailsOf(context) }
}
