import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { importedFiles } from '#db/schema'
import { rowExists } from '#platform/rows'
import type { StockMeaning } from '#shared/importing'
import type { ReadingChoices } from '#shared/schemas/importing'
import { headerKey } from '../file/header-key'
import type { TableHead } from '../file/types'

/** How one file's stock figures are to be understood. */
export interface StockReading {
  /** Stands for the file's columns, which an edited file still has. */
  layout: string
  /** A catalogue and a list of stock are kept apart, since neither is an edit of the other. */
  kind: 'catalog' | 'stock_list'
  meaning: StockMeaning
  checksum: string
  /** This very file has been imported to its end. */
  wasImportedBefore: boolean
  isRecount: boolean
}

/** Headers that mean what can be sold, in any file. */
const AVAILABLE_HEADER = /^(?:available|verfugbar|disponible|variantinventoryqty|inventoryquantity)/
/** A platform takes an order's units off at once, so its export has what can be sold. */
const PLATFORMS = ['squarespace', 'wix', 'etsy']

function meaningOfColumn({ format, columnsByField }: TableHead): StockMeaning {
  const column = columnsByField.get('stock') ?? columnsByField.get('inStock')
  if (AVAILABLE_HEADER.test(headerKey(column?.header ?? ''))) return 'available'

  // A sheet may fit WooCommerce's headers without being its export.
  const isWooExport = format === 'woocommerce' && columnsByField.has('productType')
  const hasLocationColumns = columnsByField.has('own:location0')
  return isWooExport || hasLocationColumns || PLATFORMS.includes(format) ? 'available' : 'count'
}

async function checksumOf(path: string) {
  const hash = createHash('sha256')
  await pipeline(createReadStream(path), hash)
  return hash.digest('hex')
}

function layoutOf({ columns }: TableHead) {
  const headers = columns.map(column => headerKey(column.header))
  return createHash('sha256').update(headers.toSorted().join()).digest('hex').slice(0, 16)
}

export async function readStockReading(
  db: Db,
  path: string,
  table: TableHead,
  choices: ReadingChoices,
): Promise<StockReading> {
  const checksum = await checksumOf(path)
  return {
    layout: layoutOf(table),
    kind: table.columnsByField.has('price') ? 'catalog' : 'stock_list',
    meaning: choices.stock ?? meaningOfColumn(table),
    checksum,
    wasImportedBefore: rowExists(db, importedFiles, eq(importedFiles.checksum, checksum)),
    isRecount: choices.recount ?? false,
  }
}

export function rememberFile(db: Db, { checksum }: StockReading): void {
  db.insert(importedFiles).values({ checksum }).onConflictDoNothing().run()
}

/** What the preview says that the figures mean. Undefined for a file without any. */
export function shownMeaning(table: TableHead, reading: StockReading): StockMeaning | undefined {
  const filled = table.columns.filter(column => column.sample !== '')
  if (filled.some(({ field }) => field === 'own:newCount')) return 'count'

  const hasFigures = filled.some(({ field, sample }) => {
    const holdsCounts = field === 'inStock' && Number(sample) > 1
    return field === 'stock' || field.startsWith('own:location') || holdsCounts
  })
  return hasFigures ? reading.meaning : undefined
}
