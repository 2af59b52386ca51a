import { setImmediate } from 'node:timers/promises'
import { stringify } from 'csv-stringify/sync'

export type CsvCell = string | number | null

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
  cast: { string: escapeFormula },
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
