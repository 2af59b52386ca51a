import type { Field } from '#shared/importing'
import type { ReadingChoices } from '#shared/schemas/importing'
import { invalid } from '#platform/errors'
import type { Notice } from '../notices'
import type { FileFormat } from './column-names'
import { mapColumns, type ColumnMeaning } from './header'
import { openRecords, type Cell } from './records'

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

function isBlank(cell: Cell): boolean {
  return typeof cell === 'string' && !cell.trim()
}

function readLayout(headerRecord: Cell[], mapping?: ReadingChoices['mapping']): Layout {
  const headers = headerRecord.map(cell => String(cell).trim())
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
  return { number, cells: layout.readIndexes.map(index => record[index] ?? '') }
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
  const headerRowNumber = file.headerIndex + 1
  const rows: Row[] = []
  let layout = readLayout([])
  let rowNumber = 0

  for await (const record of file.records) {
    rowNumber++
    if (rowNumber === headerRowNumber) layout = readLayout(record, choices.mapping)
    if (rowNumber <= headerRowNumber) continue

    const row = readRow(record, rowNumber, layout, notices)
    if (row) rows.push(row)
  }
  if (rows.length === 0 && notices.length === 0) throw invalid('file_empty')

  if (file.encoding === 'windows-1252' && !choices.encoding) {
    notices.push({ level: 'warning', code: 'read_as_western' })
  }
  for (const sheet of file.otherSheets) {
    notices.push({ level: 'warning', code: 'sheet_unread', value: sheet })
  }

  const { format, columns, columnsByField } = layout
  return { format, columns, columnsByField, rows }
}
