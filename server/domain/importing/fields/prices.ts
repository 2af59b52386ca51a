import { pricesOn, type DatedSale } from '#shared/catalog/dated-sales'
import { isRealDay, writtenDays } from '../cells/dates'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import type { IncomingPrices } from '../formats/incoming'

/** The days that a date may mean. An ambiguous one is accepted if they agree about today. */
function readDays(reader: CellReader, row: Row, field: 'saleFrom' | 'saleTo'): string[] {
  const text = reader.text(row, field)
  if (!text) return []

  const { today } = reader.shop
  const written = writtenDays(text)
  const days = [...new Set(written.filter(isRealDay))]
  if (written.length > 0 && days.length === 0) reader.fail(row, field, 'no_such_day')

  const answers = new Set(days.map(day => (field === 'saleFrom' ? day <= today : day >= today)))
  if (answers.size !== 1) reader.fail(row, field, 'date_unsure')
  return days
}

/** Each is a list of the days that it may mean. */
function readFirstAndLastDays(reader: CellReader, row: Row) {
  const starts = readDays(reader, row, 'saleFrom')
  const ends = readDays(reader, row, 'saleTo')

  const hasBoth = starts.length > 0 && ends.length > 0
  const canBeInOrder = starts.some(start => ends.some(end => start <= end))
  if (hasBoth && !canBeInOrder) reader.fail(row, 'saleTo', 'sale_ends_early')
  return { starts, ends }
}

/** Null if the sale has no dates to keep. `isOn` tells whether its price counts today. */
function readSaleDates(reader: CellReader, row: Row, price: number) {
  const { today } = reader.shop
  const { starts, ends } = readFirstAndLastDays(reader, row)
  const hasStarted = starts.every(day => day <= today)
  const hasEnded = ends.some(day => day < today)
  const isOn = hasStarted && !hasEnded

  const isStartUnsure = !hasStarted && starts.length > 1
  const isUnsure = isStartUnsure || ends.length > 1
  if (isUnsure && !hasEnded) reader.warn(row, isStartUnsure ? 'saleFrom' : 'saleTo', 'sale_dates')
  if (isUnsure || hasEnded || starts.length + ends.length === 0) return { isOn, sale: null }

  const startsOn = starts.length === 1 ? starts[0]! : null
  const sale: DatedSale = { price, startsOn, endsOn: ends[0] ?? null }
  return { isOn, sale }
}

/** Null where the file has a sale price that does not count. */
function readSalePrice(reader: CellReader, row: Row, regularPrice?: number | null) {
  const isSwitchedOn = reader.flag(row, 'onSale', { whenBlank: false })
  if (isSwitchedOn === false) return null

  const salePrice = reader.money(row, 'salePrice')
  if (salePrice !== 0 || regularPrice === 0) return salePrice

  // Many programs write 0 for "no sale".
  const meansFree = isSwitchedOn || reader.format === 'woocommerce'
  if (!meansFree) reader.fail(row, 'salePrice', 'sale_price_zero')
  reader.warn(row, 'salePrice', 'free_on_sale')
  return 0
}

/** Pinecart's own export has the prices of the day on which it was made, and the sale beside them. */
function withExportedSale(reader: CellReader, row: Row, prices: IncomingPrices): IncomingPrices {
  const { price = null, compareAt = null } = prices
  const salePrice = reader.money(row, 'own:salePrice')
  if (typeof salePrice !== 'number') return { ...prices, sale: null }

  const { starts, ends } = readFirstAndLastDays(reader, row)
  const [startsOn = null] = starts
  const [endsOn = null] = ends
  return pricesOn(reader.shop.today, {
    price,
    compareAt,
    sale: { price: salePrice, startsOn, endsOn },
  })
}

function warnOfOtherCurrency(reader: CellReader, row: Row) {
  const sign = /\p{Sc}/u.exec(reader.text(row, 'price') ?? '')?.[0]
  if (!sign) return

  const { currency } = reader.shop
  const options = { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const
  const isOwn = (0).toLocaleString('en', options).includes(sign.normalize('NFKC'))
  if (!isOwn) reader.warn(row, 'price', 'currency_sign', { currency })
}

/** Gives `regularPrice` in place of `price` if the file speaks of sale prices. */
export function readPrices(reader: CellReader, row: Row): IncomingPrices {
  const price = reader.money(row, 'price')
  const compareAt = reader.money(row, 'compareAt')
  if (price === null) reader.warn(row, 'price', 'no_price')
  warnOfOtherCurrency(reader, row)

  if (reader.hasColumn('own:salePrice')) return withExportedSale(reader, row, { price, compareAt })
  if (reader.format !== 'woocommerce' && !reader.hasColumn('salePrice')) return { price, compareAt }

  const salePrice = reader.hasColumn('salePrice') ? readSalePrice(reader, row, price) : undefined
  if (typeof salePrice !== 'number') {
    return { regularPrice: price, salePrice, compareAt, sale: salePrice }
  }

  const { isOn, sale } = readSaleDates(reader, row, salePrice)
  const isReduction = salePrice < (price ?? 0)
  return {
    regularPrice: price,
    salePrice: isOn ? salePrice : null,
    compareAt,
    sale: isReduction ? sale : null,
  }
}
