import type { ReadingChoices } from '#shared/schemas/importing'
import type { Field } from '#shared/importing'
import { invalid } from '#platform/errors'
import type { Notice } from '../notices'
import { mapColumns } from './header'
import { openRecords, type Cell } from './records'

export interface Row {
  /** As a spreadsheet would number it. */
  number: number
  /** Only the columns that are read, in the order of `Table.slots`. */
  cells: Cell[]
}

const isBlank = (cell?: Cell) => typeof cell !== 'number' && !cell?.trim()

/** Reads a whole file into rows of the columns that mean something, and notes what is left unread. */
export async function readTable(path: string, choices: ReadingChoices, notices: Notice[]) {
  const { encoding, headerIndex, records, otherSheets } = await openRecords(path, choices.encoding)
  let headers: string[] = []
  let columns = mapColumns([])
  let read: number[] = []
  let unread = new Set<number>()
  const samples: string[] = []
  const rows: Row[] = []
  let number = 0

  function addRow(record: Cell[]) {
    if (
      record.every(isBlank) ||
      record.every((cell, index) => String(cell).trim() === headers[index])
    )
      return
    const extra = record.slice(headers.length).find(cell => !isBlank(cell))
    if (extra !== undefined)
      return notices.push({
        level: 'error',
        row: number,
        value: String(extra),
        code: 'too_many_cells',
      })
    record.forEach((cell, index) => {
      if (samples[index] || isBlank(cell)) return
      samples[index] = String(cell).slice(0, 60)
      if (unread.has(index))
        notices.push({
          level: 'warning',
          row: number,
          column: headers[index] || `#${index + 1}`,
          value: String(cell),
          code: 'column_unread',
        })
    })
    return rows.push({ number, cells: read.map(index => record[index] ?? '') })
  }

  for await (const record of records) {
    if (number++ > headerIndex) addRow(record)
    else if (number > headerIndex) {
      headers = record.map(cell => String(cell).trim())
      columns = mapColumns(headers, choices.mapping)
      read = columns.fields.flatMap((field, index) => (field && field !== 'ignore' ? index : []))
      unread = new Set(columns.fields.flatMap((field, index) => (field ? [] : index)))
    }
  }

  if (!rows.length && !notices.length) throw invalid('file_empty')
  if (encoding === 'windows-1252' && !choices.encoding)
    notices.push({ level: 'warning', code: 'read_as_western' })
  for (const sheet of otherSheets)
    notices.push({ level: 'warning', value: sheet, code: 'sheet_unread' })
  return {
    format: columns.format,
    columns: headers.map((header, index) => ({
      header,
      field: columns.fields[index] ?? 'ignore',
      sample: samples[index] ?? '',
    })),
    slots: new Map<Field | 'ignore', { slot: number; header: string }>(
      read.map((index, slot) => [columns.fields[index]!, { slot, header: headers[index]! }]),
    ),
    rows,
  }
}

export type Table = Awaited<ReturnType<typeof readTable>>
