import { invalid, ShopError } from '#platform/errors'
import { findHeader, HEADER_SEARCH_ROWS } from './header'
import type { Cell, FileRecord, RecordFile } from './types'
import { openArchive, type Archive } from './xlsx/archive'
import { readWorkbookParts, type Sheet, type WorkbookParts } from './xlsx/parts'
import { readRows, type SparseRow } from './xlsx/rows'

/** The table on a sheet, as its first rows show it. */
interface SheetTable {
  sheet: Sheet
  width: number
  headerNumber: number
  headerScore: number
}

/** After so many empty columns, what follows is no part of the table. */
const MAX_GAP = 50

function asKnownError(error: unknown): ShopError {
  return error instanceof ShopError ? error : invalid('file_not_table')
}

function tableWidth(rows: SparseRow[]): number {
  const usedColumns = rows.flatMap(row => [...row.cells.keys()]).sort((a, b) => a - b)
  let width = 0
  for (const column of usedColumns) {
    if (column - width > MAX_GAP) break
    width = column + 1
  }
  return width
}

function toRecord({ number, cells }: SparseRow, width: number): FileRecord {
  const record: FileRecord = { number, cells: new Array<Cell>(width).fill('') }
  for (const [column, cell] of cells) {
    if (column < width) record.cells[column] = cell
    else record.strayCell ??= cell
  }
  return record
}

/** Undefined for an empty sheet. */
async function findTable(archive: Archive, parts: WorkbookParts, sheet: Sheet) {
  const firstRows: SparseRow[] = []
  for await (const row of readRows(archive, parts, sheet)) {
    firstRows.push(row)
    if (firstRows.length === HEADER_SEARCH_ROWS) break
  }
  if (firstRows.length === 0) return undefined

  const width = tableWidth(firstRows)
  const header = findHeader(firstRows.map(row => toRecord(row, width).cells))
  return { sheet, width, headerNumber: firstRows[header.index]!.number, headerScore: header.score }
}

/** Closes the archive when it is done. */
async function* readRecords(archive: Archive, parts: WorkbookParts, { sheet, width }: SheetTable) {
  try {
    for await (const row of readRows(archive, parts, sheet)) yield toRecord(row, width)
  } catch (error) {
    throw asKnownError(error)
  } finally {
    archive.zip.close()
  }
}

async function openLikeliestSheet(archive: Archive): Promise<RecordFile> {
  const parts = await readWorkbookParts(archive)

  const tables: SheetTable[] = []
  for (const sheet of parts.sheets) {
    const table = await findTable(archive, parts, sheet)
    if (table) tables.push(table)
  }
  tables.sort((a, b) => b.headerScore - a.headerScore)

  const [best, ...others] = tables
  if (!best) throw invalid('file_empty')
  return {
    records: readRecords(archive, parts, best),
    headerNumber: best.headerNumber,
    otherSheets: others.map(table => table.sheet.name),
  }
}

/**
 * Opens the sheet of an .xlsx workbook that has the likeliest header. It is read as a stream, since
 * the libraries that read a whole workbook fill in every cell up to the farthest one.
 */
export async function openWorkbook(path: string): Promise<RecordFile> {
  let archive: Archive | undefined
  try {
    archive = await openArchive(path)
    return await openLikeliestSheet(archive)
  } catch (error) {
    archive?.zip.close()
    throw asKnownError(error)
  }
}
