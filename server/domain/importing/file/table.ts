import type { Field } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import type { ReadingChoices } from '#shared/schemas/importing'
import { invalid, ShopError } from '#platform/errors'
import type { Notice } from '../notices'
import type { FileFormat } from '../formats/list'
import { doubtInSheet, doubtInTranslation } from './doubts'
import { mapColumns, type ColumnMeaning } from './header'
import { openRecords } from './records'
import type { Cell, FileRecord, RecordFile } from './types'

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
  /** It is not understood, and the import waits until the merchant says what it is. */
  isUnsure?: boolean
}

interface ReadColumn {
  header: string
  /** Its place in `Row.cells`. */
  cellIndex: number
}

export interface TableHead {
  format: FileFormat
  columns: Column[]
  columnsByField: Map<Field, ReadColumn>
}

/** A file whose header has been read. Its rows can be gone through once. */
export interface OpenTable extends TableHead {
  rows: AsyncIterable<Row>
}

/** What the header row tells about the rows below it. */
interface Layout extends TableHead {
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

function doubtAbout({ header, sample }: Column, { format, columnsByField }: Layout) {
  if (header === '') return undefined

  const hasField = (field: Field) => columnsByField.has(field)
  if (format === 'woocommerce') return doubtInTranslation(header, hasField)

  // A sheet can fit Shopify's headers best without being Shopify's.
  const isSheet = format === 'plain' || (format === 'shopify' && !hasField('handle'))
  return isSheet ? doubtInSheet(header, sample, hasField) : undefined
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
    const doubt = doubtAbout(column, layout)
    if (doubt) column.isUnsure = true

    const level = doubt ? 'error' : 'warning'
    notices.push({ level, code: doubt ?? 'column_unread', row, column: name, value })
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

async function* withinLimits(file: RecordFile, notices: Notice[]): AsyncGenerator<FileRecord> {
  let count = 0

  for await (const record of file.records) {
    const { number, cells, strayCell } = record
    assertWithinLimits(record, count)
    if (!cells.every(isBlank)) count++

    if (strayCell !== undefined) {
      notices.push({ level: 'warning', code: 'cell_stray', row: number, value: String(strayCell) })
    }
    yield record
  }
}

/** Leaves `records` at the first row below the header. */
async function readHeader(records: AsyncGenerator<FileRecord>, headerNumber: number) {
  while (true) {
    const next = await records.next()
    if (next.done) return []
    if (next.value.number >= headerNumber) return next.value.cells
  }
}

async function* readRows(records: AsyncIterable<FileRecord>, layout: Layout, notices: Notice[]) {
  let hasRows = false

  for await (const { number, cells } of records) {
    const row = readRow(cells, number, layout, notices)
    if (!row) continue
    hasRows = true
    yield row
  }

  const hasErrors = notices.some(notice => notice.level === 'error')
  if (!hasRows && !hasErrors) throw invalid('file_empty')
}

function noteHowItWasRead(file: RecordFile, notices: Notice[]) {
  const { encoding, sample } = file.detected ?? {}
  if (encoding && sample) {
    notices.push({ level: 'warning', code: 'encoding_guessed', details: { encoding, sample } })
  }
  for (const sheet of file.otherSheets) {
    notices.push({ level: 'warning', code: 'sheet_unread', value: sheet })
  }
}

/** Reads a file up to its header. Its rows then have the columns that mean something. */
export async function openTable(
  path: string,
  choices: ReadingChoices,
  notices: Notice[],
): Promise<OpenTable> {
  const file = await openRecords(path, choices.encoding)
  const records = withinLimits(file, notices)
  const layout = readLayout(await readHeader(records, file.headerNumber), choices.mapping)
  noteHowItWasRead(file, notices)

  const { format, columns, columnsByField } = layout
  return { format, columns, columnsByField, rows: readRows(records, layout, notices) }
}
