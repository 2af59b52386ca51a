import type { Db } from '#db/client'
import type { Field } from '#shared/importing'
import { MAX_LINE_LENGTH, skipIfInvalid, type CellReader } from '../cells/reader'
import { consume } from '../consume'
import { createReader, type ReadOptions } from '../create-reader'
import type { Column, FileFormat, OpenTable, Row } from '../file/types'
import type { IncomingProduct } from '../formats/incoming'
import { findFormatByName } from '../formats/list'
import { addMappedFields } from '../fields/mapped'
import type { RowGroup } from '../formats/row-groups'
import { findOtherRows, isClosingSum } from '../formats/sheet-rows'
import { groupShopifyRows } from '../formats/shopify'
import { groupWooRows } from '../formats/woocommerce'
import type { ImportIssue } from '../issues'

interface SkippedProduct {
  row: number
  name: string
}

export interface CatalogFile {
  format: FileFormat
  columns: Column[]
  /** Whether some column tells which product a row is about, and no column is unclear. */
  identified: boolean
  products: IncomingProduct[]
  /** Those that are no product, or have no valid variant. */
  skipped: SkippedProduct[]
  issues: ImportIssue[]
}

const IDENTIFYING_FIELDS: Field[] = ['name', 'handle', 'id', 'sku', 'barcode']
const MAX_QUOTED_HEADERS_LENGTH = 200

function unknownColumnsIssue(columns: Column[]): ImportIssue {
  const allHeaders = columns.map(column => column.header).join(', ')
  const headers = allHeaders.slice(0, MAX_QUOTED_HEADERS_LENGTH)
  return { level: 'error', code: 'columns_unknown', details: { headers } }
}

/** A column whose chosen meaning cannot be read must not be passed over in silence. */
function findUnreadMeanings(reader: CellReader): ImportIssue[] {
  const format = findFormatByName(reader.format)
  const cannotRead: Field[] = format?.kind === 'products' ? [...format.cannotRead] : []
  if (reader.format === 'woocommerce') cannotRead.push('imagePosition')

  const unread = cannotRead.filter(field => reader.hasColumn(field))
  return unread.map(field => ({
    level: 'error',
    code: 'meaning_unread',
    column: reader.header(field),
  }))
}

function toSkippedGroup(reader: CellReader, row: Row): RowGroup {
  reader.warn(row, undefined, 'not_a_product')
  return { rows: [row], readProduct: () => undefined }
}

/** Empties `allRows`, so that each row can be garbage-collected once it has been read. */
function takeRowGroups(reader: CellReader, allRows: Row[]): RowGroup[] {
  const rows = allRows.splice(0)
  const format = findFormatByName(reader.format)

  if (format?.kind === 'products') {
    const last = rows.at(-1)
    if (!last || !isClosingSum(last)) return format.groupRows(reader, rows)

    reader.warn(last, undefined, 'not_a_product')
    return format.groupRows(reader, rows.slice(0, -1))
  }

  const otherRows = findOtherRows(reader, rows)
  const skipped = Array.from(otherRows, row => toSkippedGroup(reader, row))
  const productRows = rows.filter(row => !otherRows.has(row))
  const groupRows = reader.format === 'woocommerce' ? groupWooRows : groupShopifyRows
  return [...groupRows(reader, productRows), ...skipped]
}

function readGroup(reader: CellReader, { rows, readProduct }: RowGroup) {
  const product = readProduct()
  if (product) addMappedFields(reader, rows, product)
  return product
}

/** The products that a file describes, and what the merchant should know about its cells. */
export async function readCatalog(
  db: Db,
  table: OpenTable,
  issues: ImportIssue[],
  options: ReadOptions,
): Promise<CatalogFile> {
  const rows: Row[] = []
  for await (const row of table.rows) rows.push(row)
  const reader = createReader(db, table, issues, options, rows)

  const { format, columns } = table
  const hasIdentity = IDENTIFYING_FIELDS.some(field => reader.hasColumn(field))
  if (!hasIdentity) issues.push(unknownColumnsIssue(columns))

  const unreadMeanings = findUnreadMeanings(reader)
  issues.push(...unreadMeanings)

  const isUnclear = columns.some(column => column.isUnsure) || unreadMeanings.length > 0
  const identified = hasIdentity && !isUnclear
  const file: CatalogFile = { format, columns, identified, products: [], skipped: [], issues }
  if (!identified) return file

  const groups = takeRowGroups(reader, rows)
  for (const group of consume(groups)) {
    const product = skipIfInvalid(() => readGroup(reader, group))
    if (product?.variants.length) {
      file.products.push(product)
    } else {
      const firstRow = group.rows[0]!
      const name = reader.text(firstRow, 'name') ?? ''
      file.skipped.push({ row: firstRow.number, name: name.slice(0, MAX_LINE_LENGTH) })
    }
  }
  return file
}
