import type { Db } from '#db/client'
import type { Field } from '#shared/importing'
import { MAX_LINE_LENGTH, skipIfInvalid, type CellReader } from './cells/reader'
import { consume } from './consume'
import { createReader, type ReadOptions } from './create-reader'
import type { Column, OpenTable, Row } from './file/table'
import type { IncomingProduct } from './formats/incoming'
import { findFormatByName, type FileFormat } from './formats/list'
import type { RowGroup } from './formats/row-groups'
import { groupShopifyRows, TOTAL_OR_RULE } from './formats/shopify'
import { groupWooRows } from './formats/woocommerce'
import type { Notice } from './notices'

interface SkippedProduct {
  row: number
  name: string
}

export interface CatalogFile {
  format: FileFormat
  columns: Column[]
  /** Whether some column tells which product a row is about, and no column is in doubt. */
  identified: boolean
  products: IncomingProduct[]
  /** Those that are no product, or have no valid variant. */
  skipped: SkippedProduct[]
  notices: Notice[]
}

const IDENTIFYING_FIELDS: Field[] = ['name', 'handle', 'id', 'sku']
const MAX_QUOTED_HEADERS_LENGTH = 200

function unknownColumnsNotice(columns: Column[]): Notice {
  const allHeaders = columns.map(column => column.header).join(', ')
  const headers = allHeaders.slice(0, MAX_QUOTED_HEADERS_LENGTH)
  return { level: 'error', code: 'columns_unknown', details: { headers } }
}

/** Somebody may have added up an export in a spreadsheet. */
function withoutTotal(reader: CellReader, rows: Row[]): Row[] {
  const last = rows.at(-1)
  if (!last || !TOTAL_OR_RULE.test(String(last.cells[0]).trim())) return rows

  reader.warn(last, undefined, 'not_a_product')
  return rows.slice(0, -1)
}

/** Empties `allRows`, so that each row can be garbage-collected once it has been read. */
function takeRowGroups(reader: CellReader, allRows: Row[]): RowGroup[] {
  const rows = allRows.splice(0)
  const format = findFormatByName(reader.format)
  if (format?.kind === 'products') return format.groupRows(reader, withoutTotal(reader, rows))

  if (reader.format === 'woocommerce') return groupWooRows(reader, rows)
  return groupShopifyRows(reader, rows)
}

/** The products that a file describes, and what the merchant should know about its cells. */
export async function readCatalog(
  db: Db,
  table: OpenTable,
  notices: Notice[],
  options: ReadOptions,
): Promise<CatalogFile> {
  const rows: Row[] = []
  for await (const row of table.rows) rows.push(row)
  const reader = createReader(db, table, notices, options, rows)

  const { format, columns } = table
  const hasIdentity = IDENTIFYING_FIELDS.some(field => reader.hasColumn(field))
  if (!hasIdentity) notices.push(unknownColumnsNotice(columns))

  const identified = hasIdentity && !columns.some(column => column.isUnsure)
  const file: CatalogFile = { format, columns, identified, products: [], skipped: [], notices }
  if (!identified) return file

  const groups = takeRowGroups(reader, rows)
  for (const { firstRow, readProduct } of consume(groups)) {
    const product = skipIfInvalid(readProduct)
    if (product?.variants.length) {
      file.products.push(product)
    } else {
      const name = reader.text(firstRow, 'name') ?? ''
      file.skipped.push({ row: firstRow.number, name: name.slice(0, MAX_LINE_LENGTH) })
    }
  }
  return file
}
