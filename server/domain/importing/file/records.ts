import { open } from 'node:fs/promises'
import { pipeline, Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { CsvError, parse, type Options } from 'csv-parse'
import { parse as parseAll } from 'csv-parse/sync'
import { LIMITS } from '#shared/limits'
import { invalid, ShopError } from '#platform/errors'
import { decodedText, detectEncoding } from './encoding'
import { findHeader } from './header'

/** A spreadsheet's number stays a number, so that nobody has to wonder about its decimal mark. */
export type Cell = string | number

const HEAD_ROWS = 30
const CSV = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] }

async function readHead(path: string) {
  const file = await open(path).catch((error: NodeJS.ErrnoException) => {
    throw invalid('file_unreadable', undefined, { path, reason: error.code ?? '' })
  })
  try {
    const stats = await file.stat()
    if (stats.isDirectory()) throw invalid('file_unreadable', undefined, { path, reason: 'EISDIR' })
    if (stats.size > LIMITS.catalogBytes)
      throw new ShopError('tooLarge', 'too_large', { megabytes: LIMITS.catalogBytes / 1024 / 1024 })
    const { buffer, bytesRead } = await file.read(Buffer.alloc(4096), 0, 4096, 0)
    return buffer.subarray(0, bytesRead)
  } finally {
    await file.close()
  }
}

// The parser is destroyed with any error of the stages before it, so whoever reads it sees that too.
const parsed = (path: string, encoding: string, options: Options) =>
  pipeline(Readable.from(decodedText(path, encoding)), parse({ ...CSV, ...options }), () => {})

async function* csvRecords(
  path: string,
  encoding: string,
  delimiter: string,
): AsyncIterable<Cell[]> {
  const records: AsyncIterable<string[]> = parsed(path, encoding, { delimiter })
  let quotesAreSound = false
  try {
    for await (const record of records) {
      // Stray quotes are forgiven, for the sake of 12" pans. But one that is never closed swallows the rows up to the
      // next, and leaves a cell like this. A strict reading tells that from a text that merely starts with a quote.
      if (!quotesAreSound && record.some(cell => cell.startsWith('"') && /[\r\n]/.test(cell))) {
        await finished(parsed(path, encoding, { delimiter, relax_quotes: false }).resume())
        quotesAreSound = true
      }
      yield record
    }
  } catch (error) {
    throw error instanceof CsvError
      ? invalid('csv_broken', undefined, { row: Number(error.records) + 1 })
      : error
  }
}

async function openCsv(path: string, encoding: string) {
  let sample = ''
  for await (sample of decodedText(path, encoding)) break
  const declared = /^\s*"?sep=([,;|\t])/i.exec(sample)?.[1]
  const [best] = (declared ? [declared] : [',', ';', '\t', '|'])
    .map(delimiter => ({
      delimiter,
      ...findHeader(
        parseAll(sample, { ...CSV, delimiter, to: HEAD_ROWS, skip_records_with_error: true }),
      ),
    }))
    .sort((a, b) => b.score - a.score)
  return {
    encoding,
    headerIndex: best!.index,
    records: csvRecords(path, encoding, best!.delimiter),
    otherSheets: [],
  }
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return value.toISOString().slice(0, 10)
  // Spreadsheets show 15 digits, which hides the error in a float such as 19.989999999999998.
  return typeof value === 'number' ? Number(value.toPrecision(15)) : String(value ?? '')
}

async function openWorkbook(path: string) {
  const { default: readWorkbook } = await import('read-excel-file/node')
  const sheets = await readWorkbook(path).catch(() => {
    throw invalid('file_not_table')
  })
  const [best, ...others] = sheets
    .filter(({ data }) => data.length)
    .map(({ sheet, data }) => {
      const records = data.map(row => row.map(cellOf))
      return { sheet, records, ...findHeader(records.slice(0, HEAD_ROWS)) }
    })
    .sort((a, b) => b.score - a.score)
  return {
    encoding: null,
    headerIndex: best?.index ?? 0,
    records: best?.records ?? [],
    otherSheets: others.map(({ sheet }) => sheet),
  }
}

/** The rows of a CSV, TSV or .xlsx file, recognised by content, and which of them is the header. */
export async function openRecords(path: string, encoding?: string) {
  const head = await readHead(path)
  const magic = head.toString('latin1', 0, 4)
  if (magic === 'PK\x03\x04') return openWorkbook(path)
  if (['\xD0\xCF\x11\xE0', '%PDF', '\x89PNG'].includes(magic)) throw invalid('file_not_table')
  return openCsv(path, encoding ?? (await detectEncoding(path, head)))
}
