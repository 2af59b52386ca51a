import type { Detail } from '#shared/catalog/products'
import { FILE_WEIGHT_UNITS, type Field } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import { MEASURE_DIGITS, type Measure } from '#shared/catalog/measures'
import { taxClass } from '#shared/schemas/common'
import { measureInput } from '#shared/schemas/products'
import { EXEMPT_CLASS } from '#shared/pricing/tax'
import { parseFlag } from '../cells/flags'
import { parseNumber } from '../cells/numbers'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { SCIENTIFIC_NUMBER, withoutApostrophe } from './common'
import type { IncomingProduct, IncomingVariant } from '../formats/incoming'
import { currencyDigits } from '#shared/pricing/money'

// Weight, tax, search texts and details. A cell that cannot be read here costs only its own field.

const GRAMS_PER_UNIT = { g: 1, kg: 1000, oz: 28.349_523_125, lb: 453.592_37 }
type YesOrNoField = 'taxable' | 'needsShipping'
type WeightUnit = keyof typeof GRAMS_PER_UNIT

const UNIT_AT_END = /(?<!\p{L})(kg|кг|g|grams|г|lbs?|oz)\)?$/iu
const OTHER_SPELLINGS: Record<string, WeightUnit> = { кг: 'kg', grams: 'g', г: 'g', lbs: 'lb' }

/** A search plugin's template, such as "%%title%% | %%sitename%%". */
const TEMPLATE = /%\w+%|#(?:post|site|separator)_/
const NO_TAX_WORDS = ['none', 'shipping']
const MAX_BARCODE_LENGTH = 50

function unitIn(text: string): WeightUnit | undefined {
  const word = UNIT_AT_END.exec(text)?.[1]?.toLowerCase() ?? ''
  return OTHER_SPELLINGS[word] ?? FILE_WEIGHT_UNITS.find(unit => unit === word)
}

/** In grams. The cell, the header or the merchant names the unit. */
function readWeight(reader: CellReader, row: Row): number | null | undefined {
  const text = reader.text(row, 'weight')
  if (!text) return text === undefined ? undefined : null

  const unit = unitIn(text) ?? unitIn(reader.header('weight')) ?? reader.choices.weightUnit
  const thousandths = parseNumber(text.replace(UNIT_AT_END, ''), 3, reader.decimalMark('weight'))
  if ('error' in thousandths || thousandths.value < 0) return leaveOut(reader, row, 'weight')

  if (!unit) {
    if (thousandths.value > 0) reader.warn(row, 'weight', 'weight_unit')
    return undefined
  }

  const grams = Math.round((thousandths.value * GRAMS_PER_UNIT[unit]) / 1000)
  return grams > LIMITS.grams ? leaveOut(reader, row, 'weight') : grams
}

function leaveOut(reader: CellReader, row: Row, field: Field): undefined {
  reader.warn(row, field, 'value_left_out')
  return undefined
}

/** As the shop's export writes it: "0.75 l". */
export function readContents(reader: CellReader, row: Row): Measure | null | undefined {
  const text = reader.text(row, 'own:contents')
  if (!text) return text === undefined ? undefined : null

  const [number = '', unit] = text.split(' ')
  const amount = Math.round(Number(number) * 10 ** MEASURE_DIGITS)
  return measureInput.safeParse({ amount, unit }).data ?? leaveOut(reader, row, 'own:contents')
}

export function readSafetyTexts(
  reader: CellReader,
  row: Row,
): Pick<IncomingProduct, 'manufacturer' | 'warnings'> {
  function read(field: Field, max: number) {
    const text = reader.text(row, field)
    return text && text.length > max ? leaveOut(reader, row, field) : text
  }
  return {
    manufacturer: read('own:manufacturer', LIMITS.manufacturerLength),
    warnings: read('own:warnings', LIMITS.warningsLength),
  }
}

function readBarcode(reader: CellReader, row: Row): string | null | undefined {
  const text = reader.line(row, 'barcode', Infinity)
  if (text === undefined) return undefined

  const barcode = withoutApostrophe(text)
  const isDamaged = SCIENTIFIC_NUMBER.test(barcode) || barcode.length > MAX_BARCODE_LENGTH
  return isDamaged ? leaveOut(reader, row, 'barcode') : barcode || null
}

/** A supplier's price may have more decimals than the currency, and is then rounded. */
function readCost(reader: CellReader, row: Row): number | null | undefined {
  const text = reader.text(row, 'cost')
  if (!text) return text === undefined ? undefined : null

  const parsed = parseNumber(text, currencyDigits(reader.shop.currency), reader.decimalMark('cost'))
  const isUsable = !('error' in parsed) && parsed.value >= 0 && parsed.value <= LIMITS.amount
  return isUsable ? parsed.value : leaveOut(reader, row, 'cost')
}

export function readUnitFacts(
  reader: CellReader,
  row: Row,
): Pick<IncomingVariant, 'weight' | 'barcode' | 'cost'> {
  const cost = readCost(reader, row)
  return { weight: readWeight(reader, row), barcode: readBarcode(reader, row), cost }
}

function readAnswer(reader: CellReader, row: Row, field: YesOrNoField): boolean | undefined {
  const text = reader.text(row, field)?.toLowerCase()
  if (!text) return undefined

  const answer = text === 'taxable' || (!NO_TAX_WORDS.includes(text) && parseFlag(text))
  return answer ?? leaveOut(reader, row, field)
}

/** For the whole product: yes, if any of its variants says yes. */
function isYesForAny(answers: (boolean | undefined)[]): boolean | undefined {
  return answers.every(answer => answer === undefined) ? undefined : answers.includes(true)
}

/** WooCommerce's class for goods that bear no tax is Pinecart's `exempt`. */
export function toTaxClass(name: string): string | undefined {
  return taxClass.safeParse(name.toLowerCase() === 'zero-rate' ? EXEMPT_CLASS : name).data
}

function readTaxClass(reader: CellReader, row: Row): string | undefined {
  const name = reader.line(row, 'taxClass', Infinity)
  if (name === undefined) return undefined
  return toTaxClass(name) ?? leaveOut(reader, row, 'taxClass')
}

/** Only the shop's own export names a variant's class. Shopify says whether it bears tax. */
export function readVariantTax(
  reader: CellReader,
  row: Row,
): Pick<IncomingVariant, 'taxable' | 'taxClass'> {
  const name = reader.line(row, 'own:variantTaxClass', Infinity)
  const taxable = readAnswer(reader, row, 'taxable')
  if (!name) return { taxable, taxClass: name === undefined ? undefined : null }
  return { taxable, taxClass: toTaxClass(name) ?? leaveOut(reader, row, 'own:variantTaxClass') }
}

function readSearchText(reader: CellReader, row: Row, field: Field, max: number) {
  const text = reader.line(row, field, Infinity)
  const isUsable = !text || (text.length <= max && !TEMPLATE.test(text))
  return isUsable ? text : leaveOut(reader, row, field)
}

type ExtraFields = Pick<
  IncomingProduct,
  | 'taxClass'
  | 'taxable'
  | 'needsShipping'
  | 'hasMixedShipping'
  | 'searchTitle'
  | 'searchDescription'
>

/** `rows` are all the product's, and `mainRow` is the one with its own fields. */
export function readExtraFields(reader: CellReader, mainRow: Row, rows: Row[]): ExtraFields {
  const taxable = rows.map(row => readAnswer(reader, row, 'taxable'))
  const shipped = rows.map(row => readAnswer(reader, row, 'needsShipping'))

  return {
    taxClass: readTaxClass(reader, mainRow),
    taxable: isYesForAny(taxable),
    needsShipping: isYesForAny(shipped),
    hasMixedShipping: shipped.includes(true) && shipped.includes(false),
    searchTitle: readSearchText(reader, mainRow, 'searchTitle', 255),
    searchDescription: readSearchText(reader, mainRow, 'searchDescription', 1000),
  }
}

function toLine(text: string) {
  return text
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .normalize()
}

/** Those that have a name and a value, and that the product's form can hold. */
export function keepDetails(reader: CellReader, row: Row, details: Detail[]): Detail[] {
  const lines = details.map(({ name, value }) => ({ name: toLine(name), value: toLine(value) }))
  const filled = lines.filter(({ value }) => value !== '')
  const fitting = filled.filter(
    ({ name, value }) => name && name.length <= 255 && value.length <= LIMITS.detailLength,
  )

  const kept = fitting.slice(0, LIMITS.productDetails)
  if (kept.length < filled.length) reader.warn(row, undefined, 'details_left_out')
  return kept
}
