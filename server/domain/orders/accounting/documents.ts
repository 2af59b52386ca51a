import { eq, getTableColumns, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { documentLines, documents, type DocumentContent } from '#db/schema'
import { placeholdersFor } from '#platform/rows'
import { dayIn } from '#platform/time'
import { COUNTRIES_WITH_REGION_LIST } from '#shared/addresses/rules'
import { totalOf, totalTaxOf, type RefundLine } from '#shared/orders/refund-lines'
import type { Totals } from '#shared/pricing/totals'
import { replaceIncludedTax, taxLinesOf, taxOf } from '#shared/pricing/tax'
import { countSpend } from '../../people/customers/records'
import { findRegionCode } from '../../pricing/regions'
import { fieldsThatTaxNeeds } from '../../pricing/tax-lookup'
import { readSettings, type Settings } from '../../settings/settings'
import { nextNumber, type DocumentKind } from './document-numbers'
import { isReal, linesOf, type Order, type OrderLine } from '../queries'
import { sellerOf } from './seller'
import type { PaymentShare } from '#shared/orders/payment-names'

export type Document = typeof documents.$inferSelect

/** What a new document is about. */
interface Draft {
  kind: DocumentKind
  cause: DocumentContent['cause']
  at: string
  refundLines: RefundLine[]
  /** Without one, this is the order's own invoice. */
  corrects?: Document
  refundId?: number
  payments?: PaymentShare[]
  returnFee?: number
}

const selectOfOrder = prepared(db =>
  db
    .select()
    .from(documents)
    .where(eq(documents.orderId, placeholder('orderId')))
    .orderBy(documents.id),
)

const insertDocument = prepared(db =>
  db.insert(documents).values(placeholdersFor(getTableColumns(documents))),
)

const insertLine = prepared(db =>
  db.insert(documentLines).values(placeholdersFor(getTableColumns(documentLines))),
)

export function documentsOf(db: Db, orderId: number): Document[] {
  return selectOfOrder(db).all({ orderId })
}

const VOIDING_CAUSES: DocumentContent['cause'][] = ['cancelled', 'payment_undone']

/** The order's own invoice, unless it has been credited as a whole. */
export function findInvoice(db: Db, orderId: number): Document | undefined {
  const latest = documentsOf(db, orderId).findLast(({ content }) => {
    return content.corrects === null || VOIDING_CAUSES.includes(content.cause)
  })
  return latest?.kind === 'invoice' ? latest : undefined
}

/** A credit note is stored with negative figures, so that a report is a plain sum. */
function signOf(kind: DocumentKind): number {
  return kind === 'invoice' ? 1 : -1
}

function numberFor(db: Db, settings: Settings, order: Order, { kind }: Draft) {
  const outsideSeries = { prefix: null, sequence: null }
  if (!isReal(order)) return { ...outsideSeries, number: null }

  const takesOrderNumber = order.numbersInvoice && documentsOf(db, order.id).length === 0
  if (takesOrderNumber) return { ...outsideSeries, number: String(order.number) }
  return nextNumber(db, settings, kind)
}

/** The tax report goes by region only where tax may. */
function reportedRegion(db: Db, { taxCountry, taxRegion }: Order) {
  if (taxRegion === '') return ''
  const hasRegionalTax =
    COUNTRIES_WITH_REGION_LIST.includes(taxCountry) ||
    fieldsThatTaxNeeds(db, taxCountry).includes('region')
  return hasRegionalTax ? (findRegionCode(taxCountry, taxRegion) ?? taxRegion) : ''
}

/** In the form of an order's totals. A correction's goods are after their discount. */
function totalsOf(order: Order, { refundLines, corrects }: Draft): Totals {
  const { subtotal, discount, shipping, tax, total } = order
  if (!corrects) return { subtotal, discount, shipping, tax, total }

  function priceOf(parts: RefundLine[]) {
    return totalOf(parts) - (order.pricesIncludeTax ? 0 : totalTaxOf(parts))
  }
  return {
    subtotal: priceOf(refundLines.filter(refundLine => refundLine.lineId !== null)),
    discount: 0,
    shipping: priceOf(refundLines.filter(refundLine => refundLine.lineId === null)),
    tax: totalTaxOf(refundLines),
    total: totalOf(refundLines),
  }
}

function isUntaxedGoods({ lineId, isGiftCard, taxes }: RefundLine) {
  return lineId !== null && !isGiftCard && taxes.every(tax => tax.rate === 0)
}

function supplyOf(order: Order, { cause }: Draft): DocumentContent['supply'] {
  if (cause !== 'paid') return undefined
  const isHandedOver = order.address.country === ''
  return isHandedOver ? 'same_day' : 'later'
}

function orderCountOf(order: Order, { cause, corrects, refundLines }: Draft) {
  if (order.exchangeOfId || refundLines.every(refundLine => refundLine.isGiftCard)) return 0
  if (cause === 'payment_undone') return -1
  return corrects ? 0 : 1
}

/** A correction names the buyer as its invoice did, whatever has become of the order since. */
function contentOf(
  settings: Settings,
  order: Order,
  draft: Draft,
  refundLines: RefundLine[],
): DocumentContent {
  const { cause, corrects, payments, returnFee } = draft
  const vatNumber = order.vatProof?.number ?? order.vatNumber
  const buyer = { address: order.billingAddress ?? order.address, vatNumber }
  const hasUntaxedGoods = !order.vatProof && refundLines.some(isUntaxedGoods)

  return {
    seller: sellerOf(settings),
    buyer: corrects?.content.buyer ?? buyer,
    orderNumber: order.number,
    totals: totalsOf(order, draft),
    currency: order.currency,
    language: order.language,
    formatCountry: order.formatCountry,
    timeZone: settings.timeZone,
    cause,
    supply: supplyOf(order, draft),
    corrects: corrects
      ? { kind: corrects.kind, number: corrects.number, issuedAt: corrects.issuedAt }
      : null,
    discountCode: corrects ? null : order.discountCode,
    untaxedNote: hasUntaxedGoods ? settings.untaxedNote : '',
    payments,
    returnFee,
  }
}

function discountWithoutTax(order: Order, line: OrderLine) {
  return order.pricesIncludeTax ? replaceIncludedTax(line.discount, line.taxes, []) : line.discount
}

function addLines(
  db: Db,
  documentId: number,
  order: Order,
  draft: Draft,
  refundLines: RefundLine[],
) {
  const linesById = new Map(linesOf(db, order.id).map(line => [line.id, line]))
  const sign = signOf(draft.kind)

  for (const refundLine of refundLines) {
    const line = refundLine.lineId ? linesById.get(refundLine.lineId) : undefined
    insertLine(db).run({
      documentId,
      isShipping: !line,
      isGiftCard: line?.giftCard ?? false,
      productId: line?.productId ?? null,
      name: line?.name ?? order.shippingMethod,
      title: line?.title ?? '',
      sku: line?.sku ?? null,
      quantity: sign * refundLine.quantity,
      discount: line && !draft.corrects ? discountWithoutTax(order, line) : 0,
      total: sign * refundLine.total,
      tax: sign * taxOf(refundLine),
      rates: refundLine.taxes.map(tax => tax.rate),
      cost: line && line.cost !== null ? sign * refundLine.quantity * line.cost : null,
    })
  }
}

/** Numbers a document, and copies onto it all that it says. Call it inside a transaction. */
export function issueDocument(db: Db, order: Order, draft: Draft): void {
  const refundLines = draft.refundLines.filter(({ quantity, total }) => quantity > 0 || total > 0)
  if (refundLines.length === 0) return

  const settings = readSettings(db)
  const sign = signOf(draft.kind)
  const taxes = taxLinesOf(refundLines).map(line => ({
    ...line,
    base: sign * line.base,
    amount: sign * line.amount,
  }))

  const sales = refundLines.filter(refundLine => !refundLine.isGiftCard)

  const { lastInsertRowid } = insertDocument(db).run({
    ...numberFor(db, settings, order, draft),
    orderId: order.id,
    refundId: draft.refundId ?? null,
    kind: draft.kind,
    issuedAt: draft.at,
    issuedOn: dayIn(settings.timeZone, draft.at),
    test: order.test,
    orderCount: orderCountOf(order, draft),
    total: sign * totalOf(refundLines),
    tax: sign * totalTaxOf(refundLines),
    untaxed: sign * totalOf(sales.filter(refundLine => refundLine.taxes.length === 0)),
    giftCards: sign * (totalOf(refundLines) - totalOf(sales)),
    exemptVatNumber: draft.corrects?.exemptVatNumber ?? order.vatProof?.number ?? '',
    country: order.taxCountry,
    region: draft.corrects?.region ?? reportedRegion(db, order),
    taxes,
    content: contentOf(settings, order, draft, refundLines),
  })
  addLines(db, Number(lastInsertRowid), order, draft, refundLines)
  countSpend(db, order, sign * totalOf(sales))
}

/** A document as its order lists it. */
export function describeDocument(order: Order, document: Document) {
  const { id, kind, number, issuedAt, issuedOn, content } = document
  const url = `/orders/${order.token}/documents/${id}`
  const pdfUrl = `/api${url}/pdf`
  return { id, kind, number, issuedAt, issuedOn, url, pdfUrl, totals: content.totals }
}
