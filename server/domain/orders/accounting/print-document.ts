import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { documentLines } from '#db/schema'
import { notFound } from '#platform/errors'
import { translator } from '#platform/i18n'
import { addressLines } from '#shared/addresses/lines'
import { fullName } from '#shared/catalog/products'
import {
  formatCountry,
  formatDate,
  formatMoney,
  formatRate,
  formatUnitPrice,
} from '#shared/texts/format'
import { localeOf } from '#shared/texts/preferences'
import type { Translate } from '#shared/field-errors'
import { documentsOf, type Document } from './documents'
import { getOrderByToken } from '../queries'
import { printedSeller } from './seller'
import { paymentName } from '#shared/orders/payment-names'
import { sum } from '#shared/pricing/money'
import { showBrand } from '../../look/brand'

// A document is in its buyer's language whoever opens it, so the server words all of it.

type DocumentLine = typeof documentLines.$inferSelect

export type PrintedDocument = ReturnType<typeof showDocument>

interface Entry {
  label: string
  value: string
}

/** How one document's reader likes things written. Money is printed without its sign. */
function formatsFor({ content }: Document) {
  const { language, formatCountry: country, currency, timeZone } = content
  const locale = localeOf(language, country)
  return {
    t: translator(language),
    money: (amount: number) => formatMoney(Math.abs(amount), currency, locale),
    unitPrice: (amount: number) => formatUnitPrice(Math.abs(amount), currency, locale),
    date: (at: string) => formatDate(at, timeZone, locale),
    percent: (rate: number) => formatRate(rate, locale),
    country: (code: string) => formatCountry(code, locale),
  }
}
type Formats = ReturnType<typeof formatsFor>

/** Such as "Invoice INV-12". */
export function titleOf({ kind, number }: Pick<Document, 'kind' | 'number'>, t: Translate): string {
  return `${t(`document.${kind}`)} ${number ?? t('document.sample')}`
}

function factsOf({ issuedAt, content }: Document, { t, date }: Formats) {
  const facts: Entry[] = [
    { label: t('document.date'), value: date(issuedAt) },
    { label: t('document.order'), value: `#${content.orderNumber}` },
    { label: t(`document.causes.${content.cause}`), value: date(issuedAt) },
  ]
  const { supply, corrects, discountCode } = content
  if (supply) {
    const value = supply === 'same_day' ? date(issuedAt) : t('document.suppliedLater')
    facts.push({ label: t('document.supply'), value })
  }
  if (corrects) {
    facts.push({
      label: t('document.corrects'),
      value: `${titleOf(corrects, t)}, ${date(corrects.issuedAt)}`,
    })
  }
  if (discountCode) facts.push({ label: t('document.code'), value: discountCode })
  return facts
}

function describeSeller(db: Db, document: Document, { t }: Formats) {
  const { name, address, email, vatNumber, taxNumber } = printedSeller(db, document)
  const taxNumbers: string[] = []
  if (vatNumber) taxNumbers.push(t('mail.vatNumber', { number: vatNumber }))
  if (taxNumber) taxNumbers.push(t('document.taxNumber', { number: taxNumber }))
  return { name, address, email, taxNumbers }
}

function buyerLines({ content }: Document, { t, country }: Formats) {
  const { address, vatNumber } = content.buyer
  const lines = addressLines(address, country(address.country))
  if (vatNumber) lines.push(t('mail.vatNumber', { number: vatNumber }))
  return lines
}

/** Shipping, and a line's share of a plain amount, have no units. */
function printLine(line: DocumentLine, { t, money, unitPrice, percent }: Formats) {
  const net = line.total - line.tax
  const hasUnits = line.quantity !== 0
  return {
    name: line.isShipping
      ? `${t('mail.totals.shipping')}: ${line.name}`
      : fullName(line.name, line.title),
    sku: line.sku,
    quantity: hasUnits ? String(Math.abs(line.quantity)) : '',
    unitPrice: hasUnits ? unitPrice((net + line.discount) / line.quantity) : '',
    discount: line.discount ? `−${money(line.discount)}` : '',
    rates: line.rates.map(percent).join(' + ') || '–',
    net: money(net),
  }
}

function sumsOf(
  { total, tax, taxes, untaxed, giftCards }: Document,
  { t, money, percent }: Formats,
) {
  const sums: Entry[] = [{ label: t('document.net'), value: money(total - tax) }]
  if (giftCards) sums.push({ label: t('document.giftCards'), value: money(giftCards) })
  if (untaxed && taxes.length > 0)
    sums.push({ label: t('document.untaxed'), value: money(untaxed) })

  for (const { name, rate, base, amount } of taxes) {
    const values = { tax: `${name || t('mail.totals.tax')} ${percent(rate)}`, base: money(base) }
    sums.push({ label: t('document.taxOn', values), value: money(amount) })
  }
  return sums
}

/** As it stood when the document was issued. */
function paymentsOf({ kind, total, content }: Document, { t, money }: Formats): Entry[] {
  const { payments = [] } = content
  const entries = payments.map(payment => ({
    label: t(`document.paidBy.${kind}`, { method: paymentName(payment, t) }),
    value: money(payment.amount),
  }))

  const due = Math.abs(total) - sum(payments.map(payment => payment.amount))
  if (entries.length > 0 && due > 0) entries.push({ label: t('document.due'), value: money(due) })
  return entries
}

function noteOf({ number, exemptVatNumber, content }: Document, { t, money }: Formats) {
  const notes: string[] = []
  if (exemptVatNumber) notes.push(t('document.exempt'))
  else if (number) notes.push(content.untaxedNote)

  if (content.returnFee) notes.push(t('document.returnFee', { fee: money(content.returnFee) }))
  if (!number) notes.push(t('document.sampleNote'))
  return notes.filter(Boolean).join('\n')
}

export function getDocument(db: Db, token: string, id: number): Document {
  const order = getOrderByToken(db, token)
  const document = documentsOf(db, order.id).find(candidate => candidate.id === id)
  if (!document) throw notFound()
  return document
}

/** All that a document says, for its page and for its PDF. */
export function showDocument(db: Db, document: Document) {
  const lines = db
    .select()
    .from(documentLines)
    .where(eq(documentLines.documentId, document.id))
    .orderBy(documentLines.id)
    .all()
  const formats = formatsFor(document)
  const { t, money } = formats
  const { logoUrl, light } = showBrand(db)

  return {
    language: document.content.language,
    /** As the shop looks today. It is no part of what the document says. */
    brand: { logoUrl, color: light.primary },
    title: titleOf(document, t),
    seller: describeSeller(db, document, formats),
    buyer: buyerLines(document, formats),
    facts: factsOf(document, formats),
    headings: {
      name: t('document.item'),
      quantity: t('document.quantity'),
      unitPrice: t('document.unitPrice'),
      discount: t('mail.totals.discount'),
      rates: t('mail.totals.tax'),
      net: t('document.lineNet'),
    },
    lines: lines.map(line => printLine(line, formats)),
    sums: sumsOf(document, formats),
    total: { label: t(`document.totals.${document.kind}`), value: money(document.total) },
    payments: paymentsOf(document, formats),
    note: noteOf(document, formats),
  }
}
