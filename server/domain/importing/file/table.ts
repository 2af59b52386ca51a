import type { Field } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import type { ReadingChoices } from '#shared/schemas/importing'
import { invalid, ShopError } from '#platform/errors'
import type { ImportIssue } from '../issues'
import { errorInSheet, errorInTranslation } from './unknown-columns'
import { mapColumns, type ColumnMeaning } from './header'
import { openRecords } from './records'
import type { Cell, Column, FileRecord, OpenTable, RecordFile, TableHead } from './types'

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
  const columnsByField: TableHead['columnsByField'] = new Map()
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

function errorForUnread({ header, sample }: Column, { format, columnsByField }: Layout) {
  if (header === '') return undefined

  const hasField = (field: Field) => columnsByField.has(field)
  if (format === 'woocommerce') return errorInTranslation(header, hasField)

  // A sheet can fit Shopify's headers best without being Shopify's.
  const isSheet = format === 'plain' || (format === 'shopify' && !hasField('handle'))
  return isSheet ? errorInSheet(header, sample, hasField) : undefined
}

/** Keeps each column's first value, and warns at that value if the column is not recognised. */
function takeSamples(record: Cell[], row: number, layout: Layout, issues: ImportIssue[]): void {
  record.forEach((cell, index) => {
    const column = layout.columns[index]
    if (!column || column.sample || isBlank(cell)) return

    const value = String(cell)
    column.sample = value.slice(0, SAMPLE_LENGTH)
    if (layout.meanings[index]) return

    const name = column.header || `#${index + 1}`
    const errorCode = errorForUnread(column, layout)
    if (errorCode) column.isUnsure = true

    const level = errorCode ? 'error' : 'warning'
    issues.push({ level, code: errorCode ?? 'column_unread', row, column: name, value })
  })
}

/** Undefined for a record that holds no data, or that does not fit under the header. */
function readRow(record: Cell[], number: number, layout: Layout, issues: ImportIssue[]) {
  if (record.every(isBlank) || repeatsHeader(record, layout)) return undefined

  const extraCell = record.slice(layout.columns.length).find(cell => !isBlank(cell))
  if (extraCell !== undefined) {
    issues.push({ level: 'error', code: 'too_many_cells', row: number, value: String(extraCell) })
    return undefined
  }

  takeSamples(record, number, layout, issues)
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

async function* withinLimits(file: RecordFile, issues: ImportIssue[]): AsyncGenerator<FileRecord> {
  let count = 0

  for await (const record of file.records) {
    const { number, cells, strayCell } = record
    assertWithinLimits(record, count)
    if (!cells.every(isBlank)) count++

    if (strayCell !== undefined) {
      issues.push({ level: 'warning', code: 'cell_stray', row: number, value: String(strayCell) })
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

async function* readRows(
  records: AsyncIterable<FileRecord>,
  layout: Layout,
  issues: ImportIssue[],
) {
  let hasRows = false

  for await (const { number, cells } of records) {
    const row = readRow(cells, number, layout, issues)
    if (!row) continue
    hasRows = true
    yield row
  }

  const hasErrors = issues.some(issue => issue.level === 'error')
  if (!hasRows && !hasErrors) throw invalid('file_empty')
}

function noteHowItWasRead(file: RecordFile, issues: ImportIssue[]) {
  const { encoding, sample } = file.detected ?? {}
  if (encoding && sample) {
    issues.push({ level: 'warning', code: 'encoding_guessed', details: { encoding, sample } })
  }
  for (const sheet of file.otherSheets) {
    issues.push({ level: 'warning', code: 'sheet_unread', value: sheet })
  }
}

/** Reads a file up to its header. Its rows then have the columns that mean something. */
export async function openTable(
  path: string,
  choices: ReadingChoices,
  issues: ImportIssue[],
): Promise<OpenTable> {
  const file = await openRecords(path, choices.encoding)
  const records = withinLimits(file, issues)
  const layout = readLayout(await readHeader(records, file.headerNumber), choices.mapping)
  noteHowItWasRead(file, issues)

  const { format, columns, columnsByField } = layout
  return { format, columns, columnsByField, rows: readRows(records, layout, issues) }
}
