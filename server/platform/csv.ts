import { setImmediate } from 'node:timers/promises'
import { stringify } from 'csv-stringify/sync'

/** A spreadsheet would run text that starts like a formula. An apostrophe keeps it text, and the importer takes it off again. */
const asText = (text: string) => (/^\s*'*[=+\-@]/.test(text) ? `'${text}` : text)

type Cell = string | number | null

/** A CSV file that Excel opens as UTF-8, made a batch at a time. `next` gives the rows after an id, and the last id it used. */
export async function* csvFile(
  header: string[],
  next: (afterId: number) => { rows: Cell[][]; lastId?: number },
) {
  const options = {
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]/,
    cast: { string: asText },
  } as const
  yield stringify([header], { ...options, bom: true })
  for (let batch = next(0); batch.lastId; batch = next(batch.lastId)) {
    yield stringify(batch.rows, options)
    await setImmediate()
  }
}
