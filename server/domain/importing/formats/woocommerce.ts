import { fold } from '#shared/texts/text'
import { parseCategoryPaths, parseList } from '../cells/lists'
import { withParagraphs } from '../cells/paragraphs'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { cleanDescription, readPictures, readSku } from '../fields/common'
import { keepDetails, readExtraFields } from '../fields/extra'
import type { IncomingProduct } from './incoming'
import { groupRows, type RowGroup } from './row-groups'
import { hasDownloadType, hasGiftCardType, isHidden } from '../fields/status'
import { decodeEntities, readAttributes, readPublished, readSimpleVariant } from './woo-fields'
import { readVariations, type WooVariants } from './woo-variants'

/** They stand beside the real type, as in "simple, virtual". */
const TYPE_MODIFIERS = ['virtual', 'downloadable']
const ID_PREFIX = /^id:\s*/i

/** The exporter writes a line break as \n, and a real \n with its backslash doubled. */
const WRITTEN_LINE_BREAK = /\n?(\\?)\\n/g

function readType(reader: CellReader, row: Row): string | undefined {
  const text = reader.text(row, 'productType') ?? ''
  const types = parseList(text.toLowerCase())
  return types.find(type => !TYPE_MODIFIERS.includes(type))
}

function isVariation(reader: CellReader, row: Row): boolean {
  if (reader.hasColumn('productType')) return readType(reader, row) === 'variation'
  return Boolean(reader.text(row, 'parent'))
}

function readSourceId(reader: CellReader, row: Row): string | undefined {
  const id = reader.line(row, 'id')
  const sku = readSku(reader, row)
  if (id) return `woo:${id}`

  // A variable product's own SKU is on none of its variants, so it is kept here.
  return sku && readType(reader, row) === 'variable' ? `sku:${sku}` : undefined
}

function readStatus(reader: CellReader, row: Row, variationRows: Row[]): IncomingProduct['status'] {
  const published = readPublished(reader, row)
  if (published === false || isHidden(reader, row)) return 'draft'
  if (hasGiftCardType(reader, [row, ...variationRows])) return 'draft'
  return published ? 'active' : undefined
}

function restoreLineBreaks(text: string): string {
  return text.replace(WRITTEN_LINE_BREAK, (_, isDoubled) => (isDoubled ? '\\n' : '\n'))
}

/** The short description and then the long one, unless they are the same. */
function readDescription(reader: CellReader, row: Row): string | undefined {
  const cells = [reader.text(row, 'shortDescription'), reader.text(row, 'description')]
  const texts = [...new Set(cells)].filter(text => text !== undefined)
  if (texts.length === 0) return undefined

  const html = texts.map(restoreLineBreaks).map(withParagraphs).join('')
  return cleanDescription(reader, row, html)
}

function readNames(reader: CellReader, row: Row, field: 'vendor' | 'tags', maxLength?: number) {
  const text = reader.line(row, field, maxLength)
  return text === undefined ? undefined : parseList(decodeEntities(text))
}

function readCategories(reader: CellReader, row: Row): string[][] | undefined {
  const text = reader.line(row, 'categories', Infinity)
  if (text === undefined) return undefined
  return parseCategoryPaths(text).map(path => path.map(decodeEntities))
}

function readVariants(reader: CellReader, row: Row, variationRows: Row[]): WooVariants {
  if (variationRows.length > 0) return readVariations(reader, row, variationRows)

  return {
    optionNames: readType(reader, row) === 'simple' ? [] : undefined,
    variants: [readSimpleVariant(reader, row)],
    sharesStock: false,
  }
}

/** The attributes that are no options. */
function readDetails(reader: CellReader, row: Row, optionNames: string[] = []) {
  if (!reader.hasColumn('optionName1')) return undefined

  const optionKeys = optionNames.map(fold)
  const others = readAttributes(reader, row).filter(({ name }) => !optionKeys.includes(fold(name)))
  const visible = others.filter(attribute => attribute.isVisible)
  if (visible.length < others.length) reader.warn(row, undefined, 'attributes_unread')

  const details = visible.map(({ name, text }) => ({ name, value: parseList(text).join(', ') }))
  return keepDetails(reader, row, details)
}

/** A product is shipped unless it is virtual, or all its variations are. */
function readShipping(reader: CellReader, rows: Row[]) {
  if (!reader.hasColumn('productType')) return { needsShipping: undefined }

  const shipped = rows.filter(row => !/virtual/i.test(reader.text(row, 'productType') ?? ''))
  const needsShipping = shipped.length > 0
  return { needsShipping, hasMixedShipping: needsShipping && shipped.length < rows.length }
}

/** Its parent is not in the file, but may be in the shop already, where the SKU can find it. */
function readLoneVariation(reader: CellReader, row: Row): IncomingProduct {
  const sku = readSku(reader, row)
  if (!sku) reader.fail(row, 'parent', 'parent_missing')
  return { row: row.number, variants: [readSimpleVariant(reader, row)] }
}

function readProduct(
  reader: CellReader,
  row: Row,
  variationRows: Row[],
): IncomingProduct | undefined {
  const type = readType(reader, row) ?? 'simple'
  if (isVariation(reader, row) && variationRows.length === 0) return readLoneVariation(reader, row)
  if (type !== 'simple' && type !== 'variable') {
    reader.warn(row, 'productType', 'type_skipped')
    return undefined
  }

  const sourceId = readSourceId(reader, row)
  const name = reader.line(row, 'name')
  const brands = readNames(reader, row, 'vendor')
  const { optionNames, variants, sharesStock } = readVariants(reader, row, variationRows)

  return {
    row: row.number,
    sourceId,
    name: name ? decodeEntities(name) : undefined,
    descriptionHtml: readDescription(reader, row),
    status: sharesStock ? 'draft' : readStatus(reader, row, variationRows),
    isDownload: hasDownloadType(reader, [row, ...variationRows]),
    featured: reader.flag(row, 'featured', { whenBlank: false }),
    vendor: brands?.join(', '),
    tags: readNames(reader, row, 'tags', Infinity),
    categories: readCategories(reader, row),
    images: reader.hasColumn('images') ? readPictures(reader, row, 'images') : undefined,
    optionNames,
    variants,
    details: readDetails(reader, row, optionNames),
    ...readExtraFields(reader, row, [row]),
    ...readShipping(reader, variationRows.length > 0 ? variationRows : [row]),
  }
}

/** How a variation names its parent: by SKU, or as id:123. */
function parentKey(reader: CellReader, row: Row): string {
  const parent = reader.text(row, 'parent') ?? ''
  return parent.replace(ID_PREFIX, 'id:')
}

/** Every key by which a variation could name this row. */
function keysOf(reader: CellReader, row: Row): string[] {
  const keys = [`id:${reader.text(row, 'id')}`, reader.text(row, 'sku')]
  // A sheet whose column was mapped to the parent may name it in any way.
  if (!reader.hasColumn('productType')) {
    keys.push(reader.text(row, 'id'), reader.text(row, 'handle'), reader.text(row, 'name'))
  }
  return [...new Set(keys)].filter(key => key !== undefined && key !== '').map(String)
}

function toGroup(reader: CellReader, row: Row, variationRows: Row[]): RowGroup {
  const rows = [row, ...variationRows]
  return { rows, readProduct: () => readProduct(reader, row, variationRows) }
}

/** Puts each product's row together with those of its variations, which may come before it. */
export function groupWooRows(reader: CellReader, rows: Row[]): RowGroup[] {
  const productRows = rows.filter(row => !isVariation(reader, row))
  const variationRows = rows.filter(row => isVariation(reader, row))
  const unclaimed = groupRows(variationRows, row => parentKey(reader, row))
  const groups: RowGroup[] = []

  for (const row of productRows) {
    const keys = keysOf(reader, row)
    const children = keys.flatMap(key => unclaimed.get(key) ?? [])
    children.sort((a, b) => a.number - b.number)
    for (const key of keys) unclaimed.delete(key)
    groups.push(toGroup(reader, row, children))
  }

  for (const orphans of unclaimed.values()) {
    const first = orphans[0]!
    // In a sheet, the rows that share a parent may be all that there is of their product.
    const isWholeProduct =
      !reader.hasColumn('productType') &&
      reader.text(first, 'name') &&
      reader.text(first, 'optionValue1')

    if (isWholeProduct) groups.push(toGroup(reader, first, orphans))
    else groups.push(...orphans.map(row => toGroup(reader, row, [])))
  }
  return groups
}
