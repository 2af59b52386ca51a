import type { Db } from '#db/client'
import type { Field } from '#shared/importing'
import type { ReadingChoices } from '#shared/schemas/importing'
import { dayIn } from '#platform/time'
import { readSettings } from '../settings/settings'
import { CellReader, MAX_LINE_LENGTH, skipIfInvalid } from './cells/reader'
import { consume } from './consume'
import type { FileFormat } from './file/column-names'
import { readTable, type Column, type Table } from './file/table'
import type { IncomingProduct } from './formats/incoming'
import type { RowGroup } from './formats/row-groups'
import { groupShopifyRows } from './formats/shopify'
import { groupWooRows } from './formats/woocommerce'
import type { Notice } from './notices'
import { localUrl } from './pictures/queue'

export interface ReadOptions extends ReadingChoices {
  /** The shop's own, by which it knows its pictures in a file that it exported. */
  origin?: string
}

interface SkippedProduct {
  row: number
  name: string
}

export interface CatalogFile {
  format: FileFormat
  columns: Column[]
  /** Whether some column tells which product a row is about. */
  identified: boolean
  products: IncomingProduct[]
  /** Those that are no product, or have no valid variant. */
  skipped: SkippedProduct[]
  notices: Notice[]
}

const IDENTIFYING_FIELDS: Field[] = ['name', 'handle', 'id', 'sku']
const MAX_QUOTED_HEADERS_LENGTH = 200

function createReader(db: Db, table: Table, notices: Notice[], options: ReadOptions): CellReader {
  const { currency, timeZone } = readSettings(db)
  const shop = {
    currency,
    today: dayIn(timeZone),
    localUrl: (url: string) => localUrl(db, url, options.origin),
  }
  return new CellReader(table, notices, shop, options.decimal)
}

function unknownColumnsNotice(columns: Column[]): Notice {
  const allHeaders = columns.map(column => column.header).join(', ')
  const headers = allHeaders.slice(0, MAX_QUOTED_HEADERS_LENGTH)
  return { level: 'error', code: 'columns_unknown', details: { headers } }
}

/** Moves the rows out of the table, so that each can be garbage-collected once it has been read. */
function takeRowGroups(table: Table, reader: CellReader): RowGroup[] {
  const rows = table.rows.splice(0)
  if (table.format === 'woocommerce') return groupWooRows(reader, rows)
  return groupShopifyRows(reader, rows)
}

/** The products that a file describes, and what the merchant should know about its cells. */
export async function readCatalog(
  db: Db,
  path: string,
  options: ReadOptions,
): Promise<CatalogFile> {
  const notices: Notice[] = []
  const table = await readTable(path, options, notices)
  const reader = createReader(db, table, notices, options)

  const { format, columns } = table
  const identified = IDENTIFYING_FIELDS.some(field => reader.hasColumn(field))
  const file: CatalogFile = { format, columns, identified, products: [], skipped: [], notices }
  if (!identified) {
    notices.push(unknownColumnsNotice(columns))
    return file
  }

  const groups = takeRowGroups(table, reader)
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
