import { cleanHtml } from '#platform/clean-html'
import { htmlToText } from '#platform/html'
import { combinations, type ProductOption } from '#shared/catalog/products'
import { OPTION_NUMBERS, type Field } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import { fold } from '#shared/texts/text'
import { nameFromSlug, parseList } from '../cells/lists'
import { withParagraphs } from '../cells/paragraphs'
import type { CellReader } from '../cells/reader'
import { fieldsByHeader, headerKey, optionField } from '../file/header-key'
import type { Row } from '../file/types'
import { cleanDescription, readPictures, readSku } from '../fields/common'
import { keepDetails } from '../fields/extra'
import type { ProductFormat } from './format'
import type { IncomingProduct } from './incoming'
import { readPrices } from '../fields/prices'
import { groupRows, type RowGroup } from './row-groups'

const PICTURE_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
const VARIATION_NUMBERS = [1, 2, 3] as const

const FURTHER_OPTIONS = OPTION_NUMBERS.slice(VARIATION_NUMBERS.length).flatMap(
  number => [`optionName${number}`, `optionValue${number}`] as const,
)

/** In any language, the columns begin like this. Three for each variation follow, and then the SKU. */
const FIRST_FIELDS: Field[] = [
  'name',
  'description',
  'price',
  'own:currency',
  'stock',
  'tags',
  'own:materials',
  ...PICTURE_NUMBERS.map((number): Field => `own:image${number}`),
]

const ENGLISH_FIELDS = fieldsByHeader({
  name: 'TITLE',
  description: 'DESCRIPTION',
  price: 'PRICE',
  'own:currency': 'CURRENCY_CODE',
  stock: 'QUANTITY',
  tags: 'TAGS',
  'own:materials': 'MATERIALS',
  sku: 'SKU',
})
const ENGLISH_VARIATION = /^variation(\d)(type|name|values)$/

function isEnglish(keys: string[]) {
  const hasOwnColumn = ['image1', 'materials', 'variation1name'].some(key => keys.includes(key))
  return keys.includes('title') && keys.includes('currencycode') && hasOwnColumn
}

/** The pictures' headers are numbered from 1 to 10 in every language, and the variations' follow. */
function hasEtsyLayout(keys: string[]) {
  const [firstPicture = '', lastPicture = ''] = [keys[7], keys[16]]
  const variationKeys = keys.slice(FIRST_FIELDS.length, FIRST_FIELDS.length + 3)
  const hasPictures = firstPicture.endsWith('1') && lastPicture === `${firstPicture}0`
  return hasPictures && variationKeys.filter(key => key.includes('1')).length === 3
}

function variationField(number: string, part: string | undefined): Field | undefined {
  if (part === 'type') return 'own:unused'
  return optionField(number, part === 'name' ? 'Name' : 'Value')
}

function fieldByName(key: string): Field | undefined {
  if (/^image\d+$/.test(key)) return `own:${key}`
  const [, number, part] = ENGLISH_VARIATION.exec(key) ?? []
  return number ? variationField(number, part) : ENGLISH_FIELDS.get(key)
}

function fieldByPlace(key: string, index: number, keys: string[]): Field | undefined {
  if (index < FIRST_FIELDS.length) return FIRST_FIELDS[index]

  const number = /\d/.exec(key)?.[0]
  const part = ['type', 'name', 'values'][(index - FIRST_FIELDS.length) % 3]
  if (number) return variationField(number, part)
  return /\d/.test(keys[index - 1]!) ? 'sku' : undefined
}

function fieldsOf(headers: string[]) {
  const keys = headers.map(headerKey)
  return isEnglish(keys) ? keys.map(fieldByName) : keys.map(fieldByPlace)
}

/** Etsy's texts are plain, but may hold entities such as &egrave;. */
function escapeTags(text: string) {
  return text.replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}

function readText(reader: CellReader, row: Row, field: Field, max?: number) {
  const text = reader.line(row, field, max)
  return text && htmlToText(cleanHtml(escapeTags(text)))
}

function readWords(reader: CellReader, row: Row, field: Field) {
  const text = readText(reader, row, field, Infinity)
  return text === undefined ? undefined : parseList(text.replaceAll('_', ' '))
}

function readOptions(reader: CellReader, row: Row): ProductOption[] {
  const options = VARIATION_NUMBERS.map(number => ({
    name: readText(reader, row, `optionName${number}`) ?? '',
    values: parseList(readText(reader, row, `optionValue${number}`, Infinity) ?? ''),
  }))
  return options.filter(option => option.values.length > 0)
}

/** The file has one price and one total quantity, and its SKUs are in no known order. */
function readVariants(reader: CellReader, row: Row, options: ProductOption[]) {
  let count = 1
  for (const { values } of options) count *= values.length
  if (count > LIMITS.variants)
    reader.fail(row, undefined, 'too_many_variants', { max: LIMITS.variants })
  if (count > 1) reader.warn(row, undefined, 'etsy_variants')

  const own = count > 1 ? { stock: 0 } : { stock: reader.stock(row), sku: readSku(reader, row) }
  const variant = { row: row.number, ...readPrices(reader, row), ...own }
  return combinations(options).map(values => ({ ...variant, options: values }))
}

function isInOtherCurrency(reader: CellReader, row: Row) {
  const { currency } = reader.shop
  const isOther = (reader.text(row, 'own:currency') || currency).toUpperCase() !== currency
  if (isOther) reader.warn(row, 'own:currency', 'currency_draft', { currency })
  return isOther
}

function readListing(reader: CellReader, row: Row, sourceId?: string): IncomingProduct {
  const description = reader.text(row, 'description')
  const options = readOptions(reader, row)
  const variants = readVariants(reader, row, options)
  const isIncomplete = isInOtherCurrency(reader, row) || variants.length > 1

  const materials = readWords(reader, row, 'own:materials')
  const materialsName = nameFromSlug(reader.header('own:materials').toLowerCase())
  const pictures = PICTURE_NUMBERS.flatMap(number =>
    readPictures(reader, row, `own:image${number}`),
  )

  return {
    row: row.number,
    sourceId,
    name: readText(reader, row, 'name') || undefined,
    descriptionHtml:
      description && cleanDescription(reader, row, withParagraphs(escapeTags(description))),
    status: isIncomplete ? 'draft' : undefined,
    tags: readWords(reader, row, 'tags'),
    details:
      materials && keepDetails(reader, row, [{ name: materialsName, value: materials.join(', ') }]),
    images: reader.hasColumn('own:image1') ? pictures : undefined,
    optionNames: options.map(option => option.name),
    variants,
    isIncomplete,
  }
}

/** Listings have no id. One with a SKU of its own is found by that, and any other by its title and turn. */
function groupListings(reader: CellReader, rows: Row[]): RowGroup[] {
  const bySku = groupRows(rows, row => reader.text(row, 'sku'))
  const turns = new Map<string, number>()

  function sourceIdOf(row: Row) {
    const sku = reader.text(row, 'sku')
    const hasOwnSku = sku && bySku.get(sku)?.length === 1 && !reader.text(row, 'optionValue1')
    if (hasOwnSku) return undefined

    const title = fold(reader.text(row, 'name') ?? '')
    const turn = (turns.get(title) ?? 0) + 1
    turns.set(title, turn)
    return `etsy:${turn} ${title}`
  }

  return rows.map(row => {
    const sourceId = sourceIdOf(row)
    return { rows: [row], readProduct: () => readListing(reader, row, sourceId) }
  })
}

export const etsy: ProductFormat<'etsy'> = {
  name: 'etsy',
  kind: 'products',
  recognises: keys => isEnglish(keys) || hasEtsyLayout(keys),
  fieldsOf,
  cannotRead: ['parent', 'imagePosition', ...FURTHER_OPTIONS],
  groupRows: groupListings,
}
