import { combinations, type ProductOption } from '#shared/catalog/products'
import { OPTION_NUMBERS } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import { share } from '#shared/pricing/money'
import { HUNDRED_PERCENT } from '#shared/pricing/tax'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import { headerKey } from '../file/header-key'
import type { Row } from '../file/types'
import { readSku } from '../fields/common'
import { readUnitFacts } from '../fields/extra'
import type { IncomingPrices, IncomingStock, IncomingVariant } from './incoming'

interface WixOption extends ProductOption {
  number: (typeof OPTION_NUMBERS)[number]
  isColour: boolean
}

interface WixVariants {
  optionNames?: string[]
  variants: IncomingVariant[]
  /** Whether one count of stock stood for several variants. */
  sharesStock: boolean
}

const COLOUR_TYPE = /color|swatch/i
const COLOUR_CODE = /^(?:#[\da-f]{3,8}|rgba?\([^)]*\)):/i

export function splitWixList(text: string): string[] {
  const items = text.split(';').map(item => item.trim())
  return [...new Set(items.filter(Boolean))]
}

/** A colour is written as "#aa0000:Red". */
function labelOf(choice: string, isColour: boolean) {
  const hasCode = isColour || COLOUR_CODE.test(choice)
  return (hasCode && choice.slice(choice.indexOf(':') + 1).trim()) || choice
}

function readOptions(reader: CellReader, row: Row): WixOption[] {
  return OPTION_NUMBERS.flatMap(number => {
    const name = reader.line(row, `optionName${number}`)
    if (!name) return []

    const isColour = COLOUR_TYPE.test(reader.text(row, `own:productoptiontype${number}`) ?? '')
    const choices = splitWixList(reader.line(row, `optionValue${number}`, Infinity) ?? '')
    return { number, name, isColour, values: choices.map(choice => labelOf(choice, isColour)) }
  })
}

function readDiscount(reader: CellReader, row: Row, price: number): number {
  const mode = reader.text(row, 'own:discountMode')?.toUpperCase()
  if (mode === 'AMOUNT') return reader.money(row, 'own:discountValue') ?? 0

  const rate = reader.percent(row, 'own:discountValue') ?? 0
  if (rate > 0 && mode !== 'PERCENT') reader.fail(row, 'own:discountMode', 'discount_unknown')
  return price - share(price, HUNDRED_PERCENT - rate, HUNDRED_PERCENT)
}

/** A variant's own price or else the product's, plus its surcharge, less the product's discount. */
function readPrices(reader: CellReader, productRow: Row, row: Row): IncomingPrices {
  if (!reader.hasColumn('price')) return {}

  const priceRow = reader.text(row, 'price') ? row : productRow
  const basePrice = reader.money(priceRow, 'price') ?? null
  if (basePrice === null) {
    reader.warn(row, 'price', 'no_price')
    return { price: null, compareAt: null }
  }

  const regularPrice = basePrice + (reader.signedMoney(row, 'own:surcharge') ?? 0)
  const discount = readDiscount(reader, productRow, regularPrice)
  if (discount > regularPrice) reader.fail(row, undefined, 'negative_price')

  const compareAt = discount > 0 ? regularPrice : (reader.money(priceRow, 'compareAt') ?? null)
  return { price: regularPrice - discount, compareAt }
}

function readStock(reader: CellReader, row: Row): IncomingStock {
  const word = headerKey(reader.text(row, 'stock') ?? '')
  if (word === 'instock') return { stock: null }
  return { stock: word === 'outofstock' ? 0 : reader.stock(row) }
}

function readVariant(
  reader: CellReader,
  productRow: Row,
  row: Row,
  options: string[],
): IncomingVariant {
  const { weight, barcode, cost } = readUnitFacts(reader, row)
  const inheritsCost = cost === null && row !== productRow
  const inheritsWeight = weight === null && row !== productRow
  const variant = {
    row: row.number,
    options,
    sku: readSku(reader, row),
    barcode,
    cost: inheritsCost ? readUnitFacts(reader, productRow).cost : cost,
    weight: inheritsWeight ? readUnitFacts(reader, productRow).weight : weight,
    ...readPrices(reader, productRow, row),
    ...readStock(reader, reader.text(row, 'stock') ? row : productRow),
  }

  const isHidden =
    row !== productRow && reader.flag(row, 'published', { whenBlank: true }) === false
  if (!isHidden) return variant

  reader.warn(row, 'published', 'variation_disabled')
  return { ...variant, price: null, compareAt: null }
}

function readValues(reader: CellReader, row: Row, options: WixOption[]) {
  return options.map(({ number, isColour }) => {
    const choice = reader.line(row, `optionValue${number}`)
    if (!choice) reader.fail(row, `optionValue${number}`, 'option_value_missing')
    return labelOf(choice, isColour)
  })
}

/** Wix lists its variants in no order. They take that of the product's choices. */
function inOrderOfChoices(variants: IncomingVariant[], options: WixOption[]) {
  return variants.toSorted((a, b) => {
    const differences = options.map(
      ({ values }, index) => values.indexOf(a.options[index]!) - values.indexOf(b.options[index]!),
    )
    return differences.find(difference => difference !== 0) ?? 0
  })
}

/** A product with options and no rows for them has every combination. */
function readEveryCombination(reader: CellReader, row: Row, options: WixOption[]) {
  // Counted before they are made, since there may be millions.
  let count = 1
  for (const { values } of options) count *= values.length
  if (count === 0) reader.fail(row, undefined, 'option_value_missing')
  if (count > LIMITS.variants)
    reader.fail(row, undefined, 'too_many_variants', { max: LIMITS.variants })

  const variant = readVariant(reader, row, row, [])
  const sharesStock = count > 1 && Boolean(variant.stock)
  if (sharesStock) reader.warn(row, 'stock', 'stock_shared_draft')

  const stock = sharesStock ? 0 : variant.stock
  const variants = combinations(options).map(values => ({ ...variant, stock, options: values }))
  return { variants, sharesStock }
}

export function readWixVariants(reader: CellReader, productRow: Row, rows: Row[]): WixVariants {
  const options = readOptions(reader, productRow)
  const optionNames = reader.hasColumn('optionName1') ? options.map(({ name }) => name) : undefined
  if (rows.length === 0)
    return { optionNames, ...readEveryCombination(reader, productRow, options) }

  const variants = rows
    .map(row =>
      skipIfInvalid(() => readVariant(reader, productRow, row, readValues(reader, row, options))),
    )
    .filter(variant => variant !== undefined)
  return { optionNames, variants: inOrderOfChoices(variants, options), sharesStock: false }
}
