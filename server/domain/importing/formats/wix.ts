import { htmlToText } from '#platform/html'
import type { Field } from '#shared/importing'
import { nameFromSlug } from '../cells/lists'
import type { CellReader } from '../cells/reader'
import { fieldsByHeader, headerKey, optionField } from '../file/header-key'
import type { Row } from '../file/types'
import { cleanDescription, readPictures } from '../fields/common'
import { keepDetails } from '../fields/extra'
import type { ProductFormat } from './format'
import type { IncomingProduct } from './incoming'
import { groupRows, toRowGroups } from './row-groups'
import { readWixVariants, splitWixList } from './wix-variants'

// Both of Wix's formats. The newer has other headers, a row for each picture, and a whole price for
// each variant.

const FIELDS = fieldsByHeader({
  id: 'handleId|handle',
  'own:rowType': 'fieldType',
  name: 'name',
  description: 'description|plainDescription',
  images: 'productImageUrl|media',
  imageAlt: 'mediaAltText',
  categories: 'collection',
  'own:categorySlugs': 'categorySlugs',
  'own:unused': 'primaryCategorySlug',
  sku: 'sku',
  barcode: 'barcode',
  price: 'price',
  cost: 'cost',
  compareAt: 'strikethroughPrice',
  'own:surcharge': 'surcharge',
  'own:discountMode': 'discountMode',
  'own:discountValue': 'discountValue',
  published: 'visible',
  stock: 'inventory',
  weight: 'weight',
  vendor: 'brand',
})

const OPTION = /^productoption(name|description|choices)(\d+)$/
const NUMBERED = /^(?:productoptiontype|additionalinfo|customtext|modifier)[a-z]*\d+$/
const NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
const MEDIA_FOLDER = 'https://static.wixstatic.com/media/'

function fieldOf(header: string): Field | undefined {
  const key = headerKey(header)
  if (NUMBERED.test(key)) return `own:${key}`

  const [, part, number] = OPTION.exec(key) ?? []
  return FIELDS.get(key) ?? optionField(number, part === 'name' ? 'Name' : 'Value')
}

function rowsOfType(reader: CellReader, rows: Row[], type: string) {
  return rows.filter(row => reader.text(row, 'own:rowType')?.toLowerCase() === type)
}

function toPictureLinks(text: string) {
  return splitWixList(text).map(name => (name.includes('//') ? name : MEDIA_FOLDER + name))
}

function readImages(reader: CellReader, rows: Row[]) {
  if (!reader.hasColumn('images')) return undefined
  return rows.flatMap(row => {
    const alt = reader.line(row, 'imageAlt', Infinity)?.slice(0, 512)
    return readPictures(reader, row, 'images', alt, toPictureLinks)
  })
}

function readCategories(reader: CellReader, row: Row) {
  const names = reader.line(row, 'categories', Infinity)
  if (names !== undefined) return splitWixList(names).map(name => [name])

  const slugs = reader.line(row, 'own:categorySlugs', Infinity)
  return slugs === undefined ? undefined : splitWixList(slugs).map(slug => [nameFromSlug(slug)])
}

function readAsText(reader: CellReader, row: Row, field: Field) {
  const html = reader.text(row, field)
  return html ? htmlToText(cleanDescription(reader, row, html)) : ''
}

function readDetails(reader: CellReader, row: Row) {
  if (!reader.hasColumn('own:additionalinfotitle1')) return undefined

  const details = NUMBERS.map(number => ({
    name: reader.text(row, `own:additionalinfotitle${number}`) ?? '',
    value: readAsText(reader, row, `own:additionalinfodescription${number}`),
  }))
  return keepDetails(reader, row, details)
}

/** Whether the product cannot be sold without an answer from its buyer, for which there is no field. */
function needsAnswer(reader: CellReader, row: Row) {
  const questions = NUMBERS.flatMap((number): [Field, Field][] => [
    [`own:customtextfield${number}`, `own:customtextmandatory${number}`],
    [`own:modifiername${number}`, `own:modifiermandatory${number}`],
  ])

  let isNeeded = false
  for (const [question, mandatory] of questions) {
    if (!reader.text(row, question)) continue

    const isMandatory = reader.flag(row, mandatory, { whenBlank: false }) ?? true
    reader.warn(row, question, isMandatory ? 'buyer_text_draft' : 'buyer_text')
    isNeeded ||= isMandatory
  }
  return isNeeded
}

function readProduct(reader: CellReader, rows: Row[]): IncomingProduct {
  const [row, secondRow] = rowsOfType(reader, rows, 'product')
  if (!row) reader.fail(rows[0]!, 'id', 'parent_missing')
  if (secondRow) reader.fail(secondRow, 'id', 'product_repeated', { other: row.number })

  const id = reader.line(row, 'id')
  const description = reader.text(row, 'description')
  const { sharesStock, ...variants } = readWixVariants(
    reader,
    row,
    rowsOfType(reader, rows, 'variant'),
  )
  const isVisible = reader.flag(row, 'published', { whenBlank: true })
  const isHeldBack = needsAnswer(reader, row) || sharesStock || isVisible === false
  const statusIfGiven = isVisible ? 'active' : undefined

  return {
    row: row.number,
    sourceId: id ? `wix:${id}` : undefined,
    name: reader.line(row, 'name') || undefined,
    descriptionHtml: description && cleanDescription(reader, row, description),
    status: isHeldBack ? 'draft' : statusIfGiven,
    vendor: reader.line(row, 'vendor'),
    categories: readCategories(reader, row),
    images: readImages(reader, [row, ...rowsOfType(reader, rows, 'media')]),
    details: readDetails(reader, row),
    isIncomplete: sharesStock,
    ...variants,
  }
}

export const wix: ProductFormat<'wix'> = {
  name: 'wix',
  kind: 'products',
  recognises: keys => keys.includes('fieldtype') && keys.some(key => FIELDS.get(key) === 'id'),
  fieldsOf: headers => headers.map(fieldOf),
  cannotRead: ['parent', 'imagePosition', 'salePrice', 'onSale', 'saleFrom', 'saleTo'],

  groupRows(reader, rows) {
    const groups = groupRows(rows, row => reader.text(row, 'id') || row.number)
    return toRowGroups(groups.values(), group => readProduct(reader, group))
  },
}
