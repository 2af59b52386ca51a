import type { Field } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import type { ReadingChoices } from '#shared/schemas/importing'
import { invalid, ShopError } from '#platform/errors'
import type { Notice } from '../notices'
import type { FileFormat } from './column-names'
import { mapColumns, type ColumnMeaning } from './header'
import { openRecords } from './records'
import type { Cell, FileRecord } from './types'

export interface Row {
  /** As a spreadsheet would number it. */
  number: number
  /** Only of the columns that are read, to save memory. */
  cells: Cell[]
}

/** A column as the merchant sees it in the preview. */
export interface Column {
  header: string
  field: Field | 'ignore'
  /** Its first value. */
  sample: string
}

interface ReadColumn {
  header: string
  /** Its place in `Row.cells`. */
  cellIndex: number
}

export interface Table {
  format: FileFormat
  columns: Column[]
  columnsByField: Map<Field, ReadColumn>
  rows: Row[]
}

/** What the header row tells about the rows below it. */
interface Layout extends Omit<Table, 'rows'> {
  meanings: ColumnMeaning[]
  /** The places in a record of the columns that are read. */
  readIndexes: number[]
}

const SAMPLE_LENGTH = 60
const MAX_HEADER_LENGTH = 255

function isBlank(cell: Cell): boolean {
  return typeof cell === 'string' && !cell.trim()
}

function readLayout(headerRecord: Cell[], mapping?: ReadingChoices['mapping']): Layout {
  const headers = headerRecord.map(cell => String(cell).trim().slice(0, MAX_HEADER_LENGTH))
  const { format, meanings } = mapColumns(headers, mapping)

  const columns: Column[] = []
  const columnsByField = new Map<Field, ReadColumn>()
  const readIndexes: number[] = []
  for (const [index, header] of headers.entries()) {
    const field = meanings[index] ?? 'ignore'
    columns.push({ header, field, sample: '' })
    if (field === 'ignore') continue

    columnsByField.set(field, { header, cellIndex: readIndexes.length })
    readIndexes.push(index)
  }
  return { format, columns, columnsByField, meanings, readIndexes }
}

function repeatsHeader(record: Cell[], { columns }: Layout): boolean {
  return record.every((cell, index) => String(cell).trim() === columns[index]?.header)
}

/** Whether all that a row holds is in columns with neither a header nor a meaning. */
function isBesideTable(record: Cell[], { columns, meanings }: Layout): boolean {
  return record.every((cell, index) => {
    const isInTable = columns[index]?.header || meanings[index]
    return !isInTable || isBlank(cell)
  })
}

/** Keeps each column's first value, and warns at that value if the column is not recognised. */
function takeSamples(record: Cell[], row: number, layout: Layout, notices: Notice[]): void {
  record.forEach((cell, index) => {
    const column = layout.columns[index]
    if (!column || column.sample || isBlank(cell)) return

    const value = String(cell)
    column.sample = value.slice(0, SAMPLE_LENGTH)
    if (layout.meanings[index]) return

    const name = column.header || `#${index + 1}`
    notices.push({ level: 'warning', code: 'column_unread', row, column: name, value })
  })
}

/** Undefined for a record that holds no data, or that does not fit under the header. */
function readRow(record: Cell[], number: number, layout: Layout, notices: Notice[]) {
  if (record.every(isBlank) || repeatsHeader(record, layout)) return undefined

  const extraCell = record.slice(layout.columns.length).find(cell => !isBlank(cell))
  if (extraCell !== undefined) {
    notices.push({ level: 'error', code: 'too_many_cells', row: number, value: String(extraCell) })
    return undefined
  }

  takeSamples(record, number, layout, notices)
  if (isBesideTable(record, layout)) return undefined
  return { number, cells: layout.readIndexes.map(index => record[index] ?? '') }
}

function assertWithinLimits({ number, cells }: FileRecord, rowsSoFar: number): void {
  if (rowsSoFar >= LIMITS.catalogRows) {
    throw new ShopError('tooLarge', 'too_many_rows', { max: LIMITS.catalogRows })
  }
  if (cells.length > LIMITS.catalogColumns) {
    throw new ShopError('tooLarge', 'too_many_columns', { row: number, max: LIMITS.catalogColumns })
  }
}

/**
 * Reads a whole file into rows of the columns that mean something, and notes what is left unread.
 */
export async function readTable(
  path: string,
  choices: ReadingChoices,
  notices: Notice[],
): Promise<Table> {
  const file = await openRecords(path, choices.encoding)
  const rows: Row[] = []
  let layout = readLayout([])

  for await (const record of file.records) {
    assertWithinLimits(record, rows.length + notices.length)
    const { number, cells, strayCell } = record
    if (strayCell !== undefined) {
      notices.push({ level: 'warning', code: 'cell_stray', row: number, value: String(strayCell) })
    }

    if (number === file.headerNumber) layout = readLayout(cells, choices.mapping)
    if (number <= file.headerNumber) continue

    const row = readRow(cells, number, layout, notices)
    if (row) rows.push(row)
  }
  const hasErrors = notices.some(notice => notice.level === 'error')
  if (rows.length === 0 && !hasErrors) throw invalid('file_empty')

  if (file.encoding === 'windows-1252' && !choices.encoding) {
    notices.push({ level: 'warning', code: 'read_as_western' })
  }
  for (const sheet of file.otherSheets) {
    notices.push({ level: 'warning', code: 'sheet_unread', value: sheet })
  }

  const { format, columns, columnsByField } = layout
  return { format, columns, columnsByField, rows }
}
