import type { Picture } from '#shared/catalog/products'
import { toSlug } from '#shared/texts/text'
import { parseCategoryPath, parseCategoryPaths, parseDetails, parseList } from '../cells/lists'
import { withParagraphs } from '../cells/paragraphs'
import type { CellReader } from '../cells/reader'
import type { Row } from '../file/types'
import { cleanDescription, readAltText, readPictures } from '../fields/common'
import { keepDetails, readExtraFields, readSafetyTexts } from '../fields/extra'
import { readMaking } from '../fields/making'
import type { IncomingProduct } from './incoming'
import { groupRows, toRowGroups, type RowGroup } from './row-groups'
import { readShopifyVariants } from './shopify-variants'
import { readStatusWord } from '../fields/status'

// A plain sheet is read here too: it is a Shopify file with friendlier headers and, mostly, one
// row to a product.

function readStatus(reader: CellReader, row: Row): IncomingProduct['status'] {
  const published = reader.flag(row, 'published', { whenBlank: true })
  const status = readStatusWord(reader, row)
  if (status === 'archived' || status === 'draft') return status

  if (published === undefined) return status
  return published ? 'active' : 'draft'
}

function readDescription(reader: CellReader, row: Row): string | undefined {
  const text = reader.text(row, 'description')
  if (!text) return text

  const html = reader.format === 'plain' ? withParagraphs(text) : text
  return cleanDescription(reader, row, html)
}

function readCategories(reader: CellReader, row: Row): string[][] | undefined {
  const list = reader.line(row, 'categories', Infinity)
  const single = reader.line(row, 'category')
  if (list === undefined && single === undefined) return undefined
  if (list) return parseCategoryPaths(list)
  if (!single) return []

  const path = reader.format === 'plain' ? parseCategoryPath(single) : [single]
  return path.length > 0 ? [path] : []
}

/** Pictures without a position come last. */
function imagePosition(reader: CellReader, row: Row): number {
  return Number(reader.text(row, 'imagePosition')) || Number.MAX_SAFE_INTEGER
}

function readImages(reader: CellReader, rows: Row[]): Picture[] | undefined {
  if (!reader.hasColumn('images')) return undefined

  const sortedRows = rows.toSorted((a, b) => imagePosition(reader, a) - imagePosition(reader, b))
  return sortedRows.flatMap(row => {
    const alt = readAltText(reader, row)
    return readPictures(reader, row, 'images', alt)
  })
}

function readProduct(reader: CellReader, rows: Row[]): IncomingProduct {
  const mainRow = rows.find(row => reader.text(row, 'name')) ?? rows[0]!
  const row = mainRow.number
  const writtenHandle = reader.line(mainRow, 'handle')
  const slug = writtenHandle && toSlug(writtenHandle)
  const handle = slug || undefined
  const id = reader.line(mainRow, 'id')
  const { optionNames, variants } = readShopifyVariants(reader, mainRow, rows)

  // The blanks in a product's later rows say nothing about the product.
  const firstRowIsFilteredOut = writtenHandle && reader.text(mainRow, 'name') === ''
  if (firstRowIsFilteredOut) return { row, handle, optionNames, variants }

  const tags = reader.line(mainRow, 'tags', Infinity)
  const details = reader.text(mainRow, 'own:details')
  return {
    row,
    handle,
    optionNames,
    variants,
    sourceId: id ? `sheet:${id}` : undefined,
    name: reader.line(mainRow, 'name') || undefined,
    descriptionHtml: readDescription(reader, mainRow),
    status: readStatus(reader, mainRow),
    featured: reader.flag(mainRow, 'featured', { whenBlank: false }),
    giftCard: reader.flag(mainRow, 'own:giftCard', { whenBlank: false }),
    finalSale: reader.flag(mainRow, 'own:finalSale', { whenBlank: false }),
    vendor: reader.line(mainRow, 'vendor'),
    tags: tags === undefined ? undefined : parseList(tags),
    categories: readCategories(reader, mainRow),
    images: readImages(reader, rows),
    details:
      details === undefined ? undefined : keepDetails(reader, mainRow, parseDetails(details)),
    ...readSafetyTexts(reader, mainRow),
    ...readMaking(reader, mainRow),
    ...readExtraFields(reader, mainRow, rows),
  }
}

/** What the rows of one product share. A row's number is shared with no other. */
function productKey(reader: CellReader, row: Row): string | number {
  const handle = reader.text(row, 'handle')
  if (handle) return handle.toLowerCase()

  const name = reader.text(row, 'name')
  return name && reader.text(row, 'optionValue1') ? name : row.number
}

/**
 * Rows with one handle are one product. Without handles, so are rows of one name that have an
 * option.
 */
export function groupShopifyRows(reader: CellReader, rows: Row[]): RowGroup[] {
  const groups = groupRows(rows, row => productKey(reader, row))
  return toRowGroups(groups.values(), group => readProduct(reader, group))
}
