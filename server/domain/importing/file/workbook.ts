import { invalid } from '#platform/errors'
import { toIsoDay } from '../cells/dates'
import { findHeader, HEADER_SEARCH_ROWS } from './header'
import type { Cell, RecordFile } from './records'

// Spreadsheets show 15 digits, which hides the error in a float such as 19.989999999999998.
const SHOWN_DIGITS = 15

function toCell(value: unknown): Cell {
  if (value instanceof Date) return toIsoDay(value)
  if (typeof value === 'number') return Number(value.toPrecision(SHOWN_DIGITS))
  return String(value ?? '')
}

/** Opens the sheet of an .xlsx workbook that has the likeliest header. */
export async function openWorkbook(path: string): Promise<RecordFile> {
  const { default: readWorkbook } = await import('read-excel-file/node')
  const sheets = await readWorkbook(path).catch(() => {
    throw invalid('file_not_table')
  })

  const filledSheets = sheets.filter(({ data }) => data.length > 0)
  const candidates = filledSheets.map(({ sheet, data }) => {
    const records = data.map(row => row.map(toCell))
    const header = findHeader(records.slice(0, HEADER_SEARCH_ROWS))
    return { name: sheet, records, header }
  })
  candidates.sort((a, b) => b.header.score - a.header.score)
  const [best, ...others] = candidates

  return {
    records: best?.records ?? [],
    headerIndex: best?.header.index ?? 0,
    encoding: null,
    otherSheets: others.map(sheet => sheet.name),
  }
}
