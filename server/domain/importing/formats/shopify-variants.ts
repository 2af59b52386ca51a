import { OPTION_NUMBERS } from '#shared/importing'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { readSku, readVariantImage } from '../fields/common'
import { readContents, readVariantTax, readUnitFacts } from '../fields/extra'
import type { IncomingProduct, IncomingStock, IncomingVariant } from './incoming'
import { readPrices } from '../fields/prices'

type OptionNumber = (typeof OPTION_NUMBERS)[number]

const COUNT = /^\d{1,9}$/

// Shopify gives a product without options the option "Title", with the value "Default Title".
const PLACEHOLDER_NAME = /^(title)?$/i
const PLACEHOLDER_VALUE = /^default title$/i

function readStock(reader: CellReader, row: Row): IncomingStock {
  const isUntracked = reader.text(row, 'tracker') === ''
  if (isUntracked) return { stock: null }

  const count = reader.stock(row)
  if (typeof count === 'number') return { stock: count }

  const inStock = reader.text(row, 'inStock') ?? ''
  if (reader.inStockHoldsCounts && COUNT.test(inStock)) return { stock: Number(inStock) }

  const available = reader.flag(row, 'inStock', { whenBlank: true })
  if (count === undefined) return { available }

  const blankMeansNone = reader.hasColumn('tracker') || available === false
  if (blankMeansNone) return { stock: 0 }

  // In a stocktake that is half filled in, a blank is no reason to sell without limit.
  const isLeftBlank = reader.format === 'plain' && reader.text(row, 'stock') === ''
  return isLeftBlank ? {} : { stock: null }
}

function readOptionValue(reader: CellReader, row: Row, number: OptionNumber): string {
  const value = reader.line(row, `optionValue${number}`)
  if (!value) reader.fail(row, `optionValue${number}`, 'option_value_missing')
  return value
}

function readVariant(reader: CellReader, row: Row, numbers: OptionNumber[]): IncomingVariant {
  return {
    row: row.number,
    options: numbers.map(number => readOptionValue(reader, row, number)),
    sku: readSku(reader, row),
    ...readPrices(reader, row),
    ...readStock(reader, row),
    exportMark: reader.text(row, 'own:exportMark'),
    ...readUnitFacts(reader, row),
    measure: readContents(reader, row),
    ...readVariantTax(reader, row),
    backorder: reader.flag(row, 'backorder', { whenBlank: false }),
    imageUrl: readVariantImage(reader, row, 'variantImage'),
  }
}

function readOptionName(reader: CellReader, rows: Row[], number: OptionNumber): string {
  const names = rows.map(row => reader.line(row, `optionName${number}`))
  const name = names.find(Boolean)
  if (name) return name

  // In a plain sheet, a column such as "Size" holds the values and its header is the name.
  return reader.format === 'plain' ? reader.header(`optionValue${number}`) : ''
}

function isPlaceholderOption(reader: CellReader, row: Row, number: OptionNumber): boolean {
  const name = reader.text(row, `optionName${number}`) ?? ''
  const value = reader.text(row, `optionValue${number}`) ?? ''
  return PLACEHOLDER_NAME.test(name) && PLACEHOLDER_VALUE.test(value)
}

/** A product's further rows may hold no more than a picture. */
function holdsVariant(reader: CellReader, row: Row, optionColumns: OptionNumber[]): boolean {
  if (reader.text(row, 'price') || reader.text(row, 'sku')) return true
  return optionColumns.some(number => reader.text(row, `optionValue${number}`))
}

/** The options and the valid variants in one product's rows. */
export function readShopifyVariants(
  reader: CellReader,
  mainRow: Row,
  rows: Row[],
): Pick<IncomingProduct, 'optionNames' | 'variants'> {
  const optionColumns = OPTION_NUMBERS.filter(number => reader.hasColumn(`optionValue${number}`))
  const variantRows = rows.filter(
    row => row === mainRow || holdsVariant(reader, row, optionColumns),
  )

  const usedOptions = optionColumns.filter(number => {
    const hasValues = variantRows.some(row => reader.text(row, `optionValue${number}`))
    if (!hasValues) return false
    return variantRows.length > 1 || !isPlaceholderOption(reader, mainRow, number)
  })
  const optionNames = usedOptions.map(number => readOptionName(reader, rows, number))

  const variants = variantRows
    .map(row => skipIfInvalid(() => readVariant(reader, row, usedOptions)))
    .filter(variant => variant !== undefined)

  return { optionNames: optionColumns.length > 0 ? optionNames : undefined, variants }
}
