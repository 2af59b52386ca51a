import type { Db } from '#db/client'
import { documents } from '#db/schema'
import { csvFileOf, type CsvCell } from '#platform/csv'
import { currencyDigits, toDecimal } from '#shared/pricing/money'
import type { Period, ReportFile } from '#shared/schemas/reports'
import { RATE_DIGITS, type TaxLine } from '#shared/pricing/tax'
import type { Document } from '../orders/accounting/documents'
import { readSettings } from '../settings/settings'
import { showPaymentReport } from './payments'
import { marginOf, sumProductRevenue } from './products'
import { documentSlices } from './slices'
import { showTaxReport } from './tax'
import { showGiftCardReport } from './gift-cards'
import { sumReturns } from './returns'

// Each report as a CSV file. A generator gives its header, and then its rows.

type Rows = AsyncGenerator<CsvCell[]>
type Decimal = (amount: number) => CsvCell

async function* taxRows(db: Db, period: Period, decimal: Decimal): Rows {
  yield ['Country', 'Region', 'Tax', 'Rate', 'Base', 'Amount']

  const { rows, untaxed, businesses } = await showTaxReport(db, period)
  for (const row of rows) yield [row.country, row.region, ...rateCells(row, decimal)]
  for (const row of untaxed) yield [row.country, row.region, ...untaxedCells(row.base, decimal)]
  for (const { country, vatNumber, base } of businesses) {
    yield [country, '', `Intra-Community supply to ${vatNumber}`, null, decimal(base), decimal(0)]
  }
}

async function* giftCardRows(db: Db, period: Period, decimal: Decimal): Rows {
  yield ['Gift cards', 'Amount']

  const { owedBefore, rows, owed } = await showGiftCardReport(db, period)
  yield ['owed before', decimal(owedBefore)]
  for (const { reason, amount } of rows) yield [reason, decimal(amount)]
  yield ['owed after', decimal(owed)]
}

async function* productRows(db: Db, period: Period, decimal: Decimal): Rows {
  yield ['Product', 'Units', 'Net', 'Tax', 'Sales', 'Cost', 'Margin', 'Net without cost']

  for (const row of await sumProductRevenue(db, period)) {
    const { name, units, sales, tax, cost, uncosted } = row
    const amounts = [sales - tax, tax, sales, cost, marginOf(row) ?? 0, uncosted]
    yield [name, units, ...amounts.map(decimal)]
  }
}

async function* returnRows(db: Db, period: Period): Rows {
  yield ['Product', 'Variant', 'Reason', 'Units', 'Exchanged', 'Damaged']

  for (const { name, title, reason, units, exchanged, damaged } of await sumReturns(db, period)) {
    yield [name, title, reason, units, exchanged, damaged]
  }
}

async function* paymentRows(db: Db, period: Period, decimal: Decimal): Rows {
  yield ['Method', 'Received', 'Refunded', 'Charged back', 'Net']

  const { rows } = await showPaymentReport(db, period)
  for (const { method, received, refunded, chargedBack, net } of rows) {
    yield [method, decimal(received), decimal(refunded), decimal(chargedBack), decimal(net)]
  }
}

function rateCells({ name, rate, base, amount }: TaxLine, decimal: Decimal): CsvCell[] {
  return [name, rate / 10 ** RATE_DIGITS, decimal(base), decimal(amount)]
}

function untaxedCells(base: number, decimal: Decimal): CsvCell[] {
  return ['No tax', null, decimal(base), decimal(0)]
}

/** A row for each rate. Only the first has the document's sums, so that every column adds up. */
function rowsOfDocument(document: Document, decimal: Decimal): CsvCell[][] {
  const { issuedOn, kind, number, country, region, total, tax, untaxed, content } = document
  const { giftCards } = document
  const { address, vatNumber } = content.buyer
  const corrects = content.corrects?.number ?? null
  const facts = [issuedOn, kind, number, corrects, content.orderNumber]
  const buyer = [address.company || address.name, vatNumber, country, region]

  const rates = document.taxes.map(line => rateCells(line, decimal))
  if (giftCards) rates.push(['Gift cards', null, decimal(giftCards), decimal(0)])
  if (untaxed || rates.length === 0) rates.push(untaxedCells(untaxed, decimal))

  return rates.map((rate, index) => {
    const sums = index === 0 ? [total - tax, tax, total].map(decimal) : [null, null, null]
    return [...facts, ...buyer, content.currency, ...sums, ...rate]
  })
}

async function* documentRows(db: Db, period: Period, decimal: Decimal): Rows {
  const facts = ['Date', 'Kind', 'Number', 'Corrects', 'Order']
  const buyer = ['Buyer', 'VAT number', 'Country', 'Region']
  const rate = ['Tax name', 'Rate', 'Base', 'Amount']
  yield [...facts, ...buyer, 'Currency', 'Net', 'Tax', 'Total', ...rate]

  for await (const slice of documentSlices(db, period)) {
    for (const document of db.select().from(documents).where(slice).orderBy(documents.id).all()) {
      yield* rowsOfDocument(document, decimal)
    }
  }
}

const ROWS = {
  'gift-cards': giftCardRows,
  tax: taxRows,
  returns: returnRows,
  products: productRows,
  payments: paymentRows,
  documents: documentRows,
}

export function exportReport(db: Db, report: ReportFile, period: Period): AsyncGenerator<string> {
  const digits = currencyDigits(readSettings(db).currency)

  const decimal = (amount: number) => ({ figure: toDecimal(amount, digits) })
  return csvFileOf(ROWS[report](db, period, decimal))
}
