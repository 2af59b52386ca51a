import type { Db } from '#db/client'
import { documents } from '#db/schema'
import { csvFileOf, type CsvCell } from '#platform/csv'
import { dayIn } from '#platform/time'
import { currencyDigits, toDecimal } from '#shared/money'
import type { Period, ReportFile } from '#shared/schemas/reports'
import { RATE_DIGITS } from '#shared/tax'
import { readSettings } from '../settings/settings'
import { showPaymentReport } from './payments'
import { sumProductSales } from './products'
import { documentSlices } from './slices'
import { showTaxReport } from './tax'

// Each report as a CSV file. A generator gives its header, and then its rows.

type Rows = AsyncGenerator<CsvCell[]>
type Decimal = (amount: number) => CsvCell

async function* taxRows(db: Db, period: Period, decimal: Decimal): Rows {
  yield ['Country', 'Region', 'Tax', 'Rate', 'Base', 'Amount']

  const { rows, untaxed } = await showTaxReport(db, period)
  for (const { country, region, name, rate, base, amount } of rows) {
    yield [country, region, name, rate / 10 ** RATE_DIGITS, decimal(base), decimal(amount)]
  }
  for (const { country, region, base } of untaxed) {
    yield [country, region, 'No tax', null, decimal(base), decimal(0)]
  }
}

async function* productRows(db: Db, period: Period, decimal: Decimal): Rows {
  yield ['Product', 'Units', 'Net', 'Tax', 'Sales']

  for (const { name, units, sales, tax } of await sumProductSales(db, period)) {
    yield [name, units, decimal(sales - tax), decimal(tax), decimal(sales)]
  }
}

async function* paymentRows(db: Db, period: Period, decimal: Decimal): Rows {
  yield ['Method', 'Received', 'Refunded', 'Charged back', 'Net']

  const { rows } = await showPaymentReport(db, period)
  for (const { method, received, refunded, chargedBack, net } of rows) {
    yield [method, decimal(received), decimal(refunded), decimal(chargedBack), decimal(net)]
  }
}

async function* documentRows(db: Db, period: Period, decimal: Decimal): Rows {
  yield [
    'Date',
    'Kind',
    'Number',
    'Order',
    'Buyer',
    'VAT number',
    'Country',
    'Region',
    'Net',
    'Tax',
    'Total',
  ]

  const { timeZone } = readSettings(db)
  for await (const slice of documentSlices(db, period)) {
    for (const document of db.select().from(documents).where(slice).orderBy(documents.id).all()) {
      const { issuedAt, kind, number, country, region, total, tax, content } = document
      const { address, vatNumber } = content.buyer
      const buyer = [address.company || address.name, vatNumber, country, region]
      const amounts = [total - tax, tax, total].map(decimal)
      yield [dayIn(timeZone, issuedAt), kind, number, content.orderNumber, ...buyer, ...amounts]
    }
  }
}

const ROWS = { tax: taxRows, products: productRows, payments: paymentRows, documents: documentRows }

export function exportReport(db: Db, report: ReportFile, period: Period): AsyncGenerator<string> {
  const digits = currencyDigits(readSettings(db).currency)

  const decimal = (amount: number) => ({ figure: toDecimal(amount, digits) })
  return csvFileOf(ROWS[report](db, period, decimal))
}
