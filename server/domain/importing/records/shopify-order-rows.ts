import { addDays } from '#platform/time'
import type { Field } from '#shared/importing'
import { sum } from '#shared/pricing/money'
import { STANDARD_CLASS, type TaxLine } from '#shared/pricing/tax'
import type { ImportedOrder } from '../../orders/imported'
import { isRealDay } from '../cells/dates'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { readAddress, readCut, readEmail } from './address'
import type { createProductFinder } from './order-products'

// One order from its rows. A row is a line, and only one has the order's own fields.

type FindProduct = ReturnType<typeof createProductFinder>
type State = ImportedOrder['state']

const NUMBER_IN_NAME = /\d{1,15}/g
const TIME = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?)? ?(Z|[+-]\d\d:?\d\d)?$/
const NAME_AND_RATE = /^(.*?)\s*(?:(\d+(?:[.,]\d+)?)\s*%)?$/
const FIRST_ONLINE_ORDERS = '1990-01-01'
const TAX_NUMBERS = [1, 2, 3, 4, 5]

const PAYMENT_STATUSES: Record<string, State['paymentStatus']> = {
  paid: 'paid',
  partially_refunded: 'partly_refunded',
  refunded: 'refunded',
}

/** What it is sorted by: the last of its longest runs of digits, as in "EU-1001-2" or "2026-2001". */
function readNumber(reader: CellReader, row: Row): number {
  const runs = reader.text(row, 'own:name')?.match(NUMBER_IN_NAME) ?? []
  const longest = runs.toSorted((a, b) => a.length - b.length).at(-1)
  return Number(longest) || reader.fail(row, 'own:name', 'order_without_number')
}

/** Without an offset, it is taken as UTC. Without a time, as noon, which is that day nearly everywhere. */
function readTime(reader: CellReader, row: Row): string {
  const [, day, time = '12:00', offset = 'Z'] =
    TIME.exec(reader.text(row, 'own:createdat') ?? '') ?? []
  const date = new Date(`${day}T${time}${offset.replace(/(\d\d)(\d\d)$/, '$1:$2')}`)
  if (Number.isNaN(date.getTime())) reader.fail(row, 'own:createdat', 'date_unsure')
  if (!isRealDay(day!)) reader.fail(row, 'own:createdat', 'no_such_day')

  // The other shop's day may be ahead of this one's.
  const isPast = day! >= FIRST_ONLINE_ORDERS && day! <= addDays(reader.shop.today, 1)
  if (!isPast) reader.fail(row, 'own:createdat', 'order_date_impossible')

  return date.toISOString()
}

function readAmount(reader: CellReader, row: Row, field: Field): number {
  return reader.money(row, field) ?? 0
}

function readWord(reader: CellReader, row: Row, field: Field): string {
  return reader.text(row, field)?.toLowerCase() ?? ''
}

function readLine(reader: CellReader, row: Row, isFulfilled: boolean, findProduct: FindProduct) {
  const quantity = reader.stock(row, 'own:lineitemquantity') ?? 1
  const unitPrice = readAmount(reader, row, 'own:lineitemprice')
  const sku = readCut(reader, row, 'own:lineitemsku', 255)
  const isShipped =
    isFulfilled || readWord(reader, row, 'own:lineitemfulfillmentstatus') === 'fulfilled'

  return {
    ...findProduct(sku, readCut(reader, row, 'own:lineitemname', 500)),
    sku: sku || null,
    unitPrice,
    quantity,
    total: unitPrice * quantity,
    discount: 0,
    tax: 0,
    taxes: [],
    taken: 0,
    taxClass: STANDARD_CLASS,
    needsShipping: true,
    giftCard: false,
    finalSale: false,
    cost: null,
    lineDiscount: 0,
    recipient: null,
    shipped: isShipped ? quantity : 0,
  }
}

/** A tax's rate is only in its name, as in "VAT 19%". The file has no bases. */
function readTaxes(reader: CellReader, row: Row, tax: number): TaxLine[] {
  const named = TAX_NUMBERS.map(number => {
    const [, name = '', percent = '0'] =
      NAME_AND_RATE.exec(readCut(reader, row, `own:tax${number}name`)) ?? []
    const rate = Math.round(Number(percent.replace(',', '.')) * 1000)
    return { name, rate, base: 0, amount: readAmount(reader, row, `own:tax${number}value`) }
  })

  const rest = { name: '', rate: 0, base: 0, amount: tax - sum(named.map(line => line.amount)) }
  return [...named, rest].filter(line => line.amount !== 0)
}

/** The file's total stands. Only the sum tells whether the tax is in the prices or on top. */
function readFigures(reader: CellReader, row: Row, goods: number) {
  const total = reader.money(row, 'own:total') ?? reader.fail(row, 'own:total', 'not_a_number')
  const discount = readAmount(reader, row, 'own:discountamount')
  const shipping = readAmount(reader, row, 'own:shipping')
  const tax = readAmount(reader, row, 'own:taxes')

  // The file's subtotal is after the discount, unless that was on the shipping.
  const discounted = [goods - discount, reader.money(row, 'own:subtotal') ?? goods - discount]
  const gaps = discounted.map(amount => total - shipping - amount)
  const distanceTo = (taxOnTop: number) => Math.min(...gaps.map(gap => Math.abs(gap - taxOnTop)))

  const pricesIncludeTax = distanceTo(0) < distanceTo(tax)
  const taxOnTop = pricesIncludeTax ? 0 : tax
  if (distanceTo(taxOnTop) > 0) reader.warn(row, 'own:total', 'totals_differ')

  const subtotal = total - shipping - taxOnTop + discount
  return {
    subtotal,
    discount,
    shipping,
    tax,
    total,
    pricesIncludeTax,
    taxes: readTaxes(reader, row, tax),
  }
}

function readPayment(reader: CellReader, row: Row, total: number) {
  const paymentStatus = PAYMENT_STATUSES[readWord(reader, row, 'own:financialstatus')] ?? 'unpaid'
  const stated = readAmount(reader, row, 'own:refundedamount')
  if (stated > total) reader.warn(row, 'own:refundedamount', 'totals_differ')

  const refunded = stated || (paymentStatus === 'refunded' ? total : 0)
  const paid = paymentStatus === 'unpaid' ? 0 : total
  return { paymentStatus, paid, refunded: Math.min(refunded, total) }
}

function readProgress(reader: CellReader, row: Row, lines: ImportedOrder['lines']) {
  const unitsShipped = sum(lines.map(line => line.shipped))
  const unitsLeft = sum(lines.map(line => line.quantity)) - unitsShipped
  const isCancelled = Boolean(reader.text(row, 'own:cancelledat'))
  const isOver = isCancelled || readWord(reader, row, 'own:financialstatus') === 'refunded'

  const unitsToShip = isOver ? 0 : unitsLeft
  if (unitsToShip > 0) reader.warn(row, 'own:name', 'order_unfinished')

  let fulfilmentStatus: State['fulfilmentStatus'] = unitsLeft === 0 ? 'shipped' : 'open'
  if (isCancelled) fulfilmentStatus = 'cancelled'
  return { fulfilmentStatus, unitsShipped, unitsToShip }
}

function readParticulars(reader: CellReader, row: Row): ImportedOrder['particulars'] {
  const { currency } = reader.shop
  const isOtherCurrency = (reader.text(row, 'own:currency') || currency).toUpperCase() !== currency
  if (isOtherCurrency) reader.fail(row, 'own:currency', 'other_currency', { currency })

  const billing = readAddress(reader, row, 'billing')
  const shipping = readAddress(reader, row, 'shipping')
  const address = shipping.name || shipping.line1 ? shipping : billing
  const isBilledElsewhere =
    billing.name !== '' && (billing.name !== address.name || billing.line1 !== address.line1)

  return {
    number: readNumber(reader, row),
    importedName: reader.line(row, 'own:name') ?? '',
    createdAt: readTime(reader, row),
    currency,
    email: readEmail(reader, row),
    address,
    billingAddress: isBilledElsewhere ? billing : null,
    note: reader.text(row, 'own:notes') ?? '',
    shippingMethod: readCut(reader, row, 'own:shippingmethod'),
    discountCode: readCut(reader, row, 'own:discountcode') || null,
  }
}

/** `row` is the one that has the order's own fields. */
export function readOrder(
  reader: CellReader,
  row: Row,
  rows: Row[],
  findProduct: FindProduct,
): ImportedOrder {
  const particulars = readParticulars(reader, row)

  const isFulfilled = readWord(reader, row, 'own:fulfillmentstatus') === 'fulfilled'
  const allLines = rows.map(lineRow => readLine(reader, lineRow, isFulfilled, findProduct))
  // A line that was taken off its order stays in the file, with no units.
  const lines = allLines.filter(line => line.quantity > 0)

  const figures = readFigures(reader, row, sum(lines.map(line => line.total)))
  const state = {
    ...figures,
    ...readPayment(reader, row, figures.total),
    ...readProgress(reader, row, lines),
  }

  const facts = [reader.text(row, 'own:name'), reader.text(row, 'own:paymentmethod')]
  const origin = facts.filter(Boolean).join(', ')
  return { particulars, state, lines, origin }
}
