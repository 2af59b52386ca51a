import { setImmediate } from 'node:timers/promises'
import { stringify } from 'csv-stringify/sync'

/** A number that has been written out, such as -12.50. Unlike a text, it may start with a minus. */
interface Figure {
  figure: string
}

export type CsvCell = string | number | Figure | null

export interface CsvBatch {
  rows: CsvCell[][]
  /** The last id that the batch covers. Without one, the file is complete. */
  lastId?: number
}

const STARTS_LIKE_FORMULA = /^\s*'*[=+\-@]/

/**
 * A spreadsheet would run text that starts like a formula. An apostrophe keeps it text, and the
 * importer takes it off again.
 */
function escapeFormula(text: string) {
  return STARTS_LIKE_FORMULA.test(text) ? `'${text}` : text
}

const CSV_OPTIONS = {
  record_delimiter: 'windows',
  quoted_match: /[\r\n;\t]/,
  cast: {
    string: escapeFormula,
    object: (cell: object) => ('figure' in cell ? String(cell.figure) : ''),
  },
} as const

/** A CSV file that Excel opens as UTF-8, made a batch at a time. */
export async function* csvFile(
  header: string[],
  readBatch: (afterId: number) => CsvBatch,
): AsyncGenerator<string> {
  yield stringify([header], { ...CSV_OPTIONS, bom: true })

  let batch = readBatch(0)
  while (batch.lastId) {
    yield stringify(batch.rows, CSV_OPTIONS)

    // Other requests are served between two batches.
    await setImmediate()
    batch = readBatch(batch.lastId)
  }
}

const BYTE_ORDER_MARK = '\uFEFF'
const ROWS_PER_CHUNK = 500

/** The same for rows that come one by one, the header first. */
export async function* csvFileOf(rows: AsyncIterable<CsvCell[]>): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK

  const chunk: CsvCell[][] = []
  for await (const row of rows) {
    chunk.push(row)
    if (chunk.length < ROWS_PER_CHUNK) continue

    yield stringify(chunk.splice(0), CSV_OPTIONS)
    await setImmediate()
  }
  yield stringify(chunk, CSV_OPTIONS)
}
