import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Db } from '#db/client'
import { invalid, ShopError } from '#platform/errors'
import { letOthersIn, now } from '#platform/time'
import { LIMITS } from '#shared/limits'
import { MAX_COUNT_FILE_ROWS } from '#shared/schemas/stock'
import { parseNumber } from '../importing/cells/numbers'
import { withoutApostrophe } from '../importing/fields/common'
import { headerKey } from '../importing/file/header-key'
import { openRecords } from '../importing/file/records'
import type { FileRecord } from '../importing/file/types'
import { describeLevel, findByCode, type StockLevel } from './levels'

// A count or a delivery note: a sheet with codes and figures, or a scanner's plain list of codes.

const CODE_HEADER =
  /^(?:variant)?(?:sku|barcode|ean|gtin|upc|isbn|code|artikelnummer|reference|referencia|货号|条码)$/
/** Of the columns that have figures, the first kind here counts. */
const FIGURE_HEADERS = [
  /^(?:qty|quantity|units)?(?:count|counted|received|delivered|gezahlt|geliefert)(?:qty|quantity)?$/,
  /^(?:onhand|quantity|qty|units|stock|menge|bestand|anzahl|quantite|cantidad|数量|库存)$/,
]
const ROWS_PER_STEP = 100

interface Layout {
  codeColumns: number[]
  /** Without one, each row is one unit. */
  figureColumn?: number
  rows: FileRecord[]
}

interface Unread {
  row: number
  text: string
  reason: 'unknown' | 'ambiguous' | 'not_a_count'
}

interface CountFile {
  at: string
  items: (StockLevel & { units: number })[]
  unread: Unread[]
}

function textAt({ cells }: FileRecord, column: number) {
  return withoutApostrophe(
    String(cells[column] ?? '')
      .trim()
      .normalize('NFC'),
  )
}

async function readRecords(bytes: Buffer) {
  const folder = await mkdtemp(join(tmpdir(), 'pinecart-count-'))
  const path = join(folder, 'file')
  const records: FileRecord[] = []

  try {
    await writeFile(path, bytes)
    for await (const record of (await openRecords(path)).records) {
      if (record.cells.some((_, column) => textAt(record, column))) records.push(record)
      if (records.length > MAX_COUNT_FILE_ROWS) {
        throw new ShopError('tooLarge', 'too_many_rows', { max: MAX_COUNT_FILE_ROWS })
      }
    }
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
  return records
}

function columnsLike(header: FileRecord, pattern: RegExp) {
  return header.cells.flatMap((cell, column) =>
    pattern.test(headerKey(String(cell))) ? column : [],
  )
}

function layoutWithoutHeader(rows: FileRecord[]): Layout {
  const hasValuesIn = (column: number) => rows.some(row => textAt(row, column))
  if (hasValuesIn(2)) throw invalid('count_columns')
  return { codeColumns: [0], figureColumn: hasValuesIn(1) ? 1 : undefined, rows }
}

function layoutOf(records: FileRecord[]): Layout {
  if (records.length === 0) throw invalid('file_empty')

  const header = records.find(record => columnsLike(record, CODE_HEADER).length > 0)
  if (!header) return layoutWithoutHeader(records)

  const below = records.filter(record => record.number > header.number)
  const rows = below.filter(record => String(record.cells) !== String(header.cells))
  const codeColumns = columnsLike(header, CODE_HEADER)
  const candidates = FIGURE_HEADERS.flatMap(pattern => columnsLike(header, pattern))
  const figureColumn = candidates.find(column => rows.some(row => textAt(row, column)))

  const isListOfCodes = header.cells.length === 1
  if (figureColumn === undefined && !isListOfCodes) throw invalid('count_columns')
  return { codeColumns, figureColumn, rows }
}

function unitsIn(text: string) {
  const parsed = parseNumber(text, 0)
  const isCount = !('error' in parsed) && !parsed.rounded && parsed.value >= 0
  return isCount && parsed.value <= LIMITS.stock ? parsed.value : undefined
}

/** Saves nothing. Rows with one code add up, as for an item on two shelves, and a blank figure is no count. */
export async function readCountFile(db: Db, bytes: Buffer): Promise<CountFile> {
  const { codeColumns, figureColumn, rows } = layoutOf(await readRecords(bytes))
  const items = new Map<number, CountFile['items'][number]>()
  const unread: Unread[] = []
  const at = now()

  for (const [index, row] of rows.entries()) {
    if (index % ROWS_PER_STEP === 0) await letOthersIn()

    const figure = figureColumn === undefined ? '1' : textAt(row, figureColumn)
    if (figure === '') continue

    const codes = codeColumns.map(column => textAt(row, column)).filter(Boolean)
    // A row of sums has a figure and no code.
    if (codes.length === 0 && index === rows.length - 1) continue

    const matches = codes.map(code => findByCode(db, code))
    const variant = matches.find(found => found.length === 1)?.[0]
    const units = unitsIn(figure)

    if (!variant) {
      const reason = matches.flat().length > 0 ? 'ambiguous' : 'unknown'
      unread.push({ row: row.number, text: codes.join(', ') || figure, reason })
    } else if (units === undefined) {
      unread.push({ row: row.number, text: `${codes[0]}, ${figure}`, reason: 'not_a_count' })
    } else {
      const item = items.get(variant.id) ?? { ...describeLevel(db, variant), units: 0 }
      items.set(variant.id, { ...item, units: item.units + units })
    }
  }
  return { at, items: [...items.values()], unread }
}
