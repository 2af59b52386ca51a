import { pipeline, Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { CsvError, parse, type Options, type Parser } from 'csv-parse'
import { parse as parseSync } from 'csv-parse/sync'
import { invalid, ShopError } from '#platform/errors'
import { LIMITS, MB } from '#shared/limits'
import { decodeFile } from './encoding'
import { findHeader, HEADER_SEARCH_ROWS } from './header'
import type { FileRecord, RecordFile } from './types'

interface CsvFile {
  path: string
  encoding: string
  delimiter: string
}

const DELIMITERS = [',', ';', '\t', '|']

/** Excel's way to name the delimiter, on a file's first line. */
const DECLARED_DELIMITER = /^\s*"?sep=([,;|\t])/i
const LINE_BREAK = /[\r\n]/

const FORGIVING = {
  relax_column_count: true,
  relax_quotes: true,
  record_delimiter: ['\r\n', '\n', '\r'],
}

const BOUNDED = {
  max_record_size: LIMITS.catalogRowBytes,
  // The rest of a row that has too many columns becomes one cell.
  ignore_last_delimiters: LIMITS.catalogColumns + 1,
}

function parseFile({ path, encoding, delimiter }: CsvFile, options?: Options): Parser {
  const text = Readable.from(decodeFile(path, encoding))
  const parser = parse({ ...FORGIVING, ...BOUNDED, delimiter, ...options })
  // The parser is destroyed with any error of the stage before it, so its reader sees that too.
  pipeline(text, parser, () => {})
  return parser
}

/**
 * Stray quotes are forgiven, for the sake of 12" pans. But one that is never closed swallows the
 * rows up to the next, and leaves a cell like this.
 */
function mayHoldSwallowedRows(cell: string): boolean {
  return cell.startsWith('"') && LINE_BREAK.test(cell)
}

/** A strict reading tells an unclosed quote from a text that merely starts with one. */
async function assertQuotesAreClosed(file: CsvFile): Promise<void> {
  const strictParser = parseFile(file, { relax_quotes: false })
  strictParser.resume()
  await finished(strictParser)
}

function describeCsvError(error: CsvError): ShopError {
  const row = Number(error.records) + 1
  if (error.code !== 'CSV_MAX_RECORD_SIZE') return invalid('csv_broken', undefined, { row })
  return new ShopError('tooLarge', 'row_too_large', { row, megabytes: LIMITS.catalogRowBytes / MB })
}

async function* readRecords(file: CsvFile): AsyncIterable<FileRecord> {
  const rows: AsyncIterable<string[]> = parseFile(file)
  let quotesAreChecked = false
  let number = 0

  try {
    for await (const cells of rows) {
      number++
      if (!quotesAreChecked && cells.some(mayHoldSwallowedRows)) {
        await assertQuotesAreClosed(file)
        quotesAreChecked = true
      }
      yield { number, cells }
    }
  } catch (error) {
    throw error instanceof CsvError ? describeCsvError(error) : error
  }
}

async function readFirstChunk(path: string, encoding: string): Promise<string> {
  for await (const chunk of decodeFile(path, encoding)) return chunk
  return ''
}

function firstRows(text: string, delimiter: string): string[][] {
  return parseSync(text, {
    ...FORGIVING,
    delimiter,
    to: HEADER_SEARCH_ROWS,
    skip_records_with_error: true,
  })
}

/** Opens a text file with the delimiter that gives the likeliest header. */
export async function openCsv(path: string, encoding: string): Promise<RecordFile> {
  const sample = await readFirstChunk(path, encoding)
  const declared = DECLARED_DELIMITER.exec(sample)?.[1]
  const delimiters = declared ? [declared] : DELIMITERS

  const candidates = delimiters.map(delimiter => {
    const rows = firstRows(sample, delimiter)
    return { delimiter, header: findHeader(rows) }
  })
  candidates.sort((a, b) => b.header.score - a.header.score)
  const { delimiter, header } = candidates[0]!

  const records = readRecords({ path, encoding, delimiter })
  return { records, headerNumber: header.index + 1, otherSheets: [] }
}
