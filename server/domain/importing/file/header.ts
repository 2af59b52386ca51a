import type { Field } from '#shared/importing'
import type { ReadingChoices } from '#shared/schemas/importing'
import { invalid } from '#platform/errors'
import { fieldOfHeader, FILE_FORMATS, headerKey, type FileFormat } from './column-names'
import type { Cell } from './types'

/** A column's field: 'ignore' if the merchant said so, and undefined if it is not recognised. */
export type ColumnMeaning = Field | 'ignore' | undefined

interface FormatMatch {
  format: FileFormat
  knownFields: number
}

interface HeaderRow {
  index: number
  /** Higher is likelier. Scores can be compared between delimiters and between sheets. */
  score: number
}

interface ColumnMap {
  format: FileFormat
  meanings: ColumnMeaning[]
}

/** How far down a file its header may be. */
export const HEADER_SEARCH_ROWS = 30

const MAX_HEADER_LENGTH = 200
const COLUMN_NUMBER = /^\d+$/

// A known header outweighs any number of rows of the same width, and those any number of cells.
const SCORE_PER_KNOWN_FIELD = 10_000
const SCORE_PER_ROW_OF_SAME_WIDTH = 100
const MAX_SCORE_FOR_CELLS = 99

// Read even from a file of another format: someone added "Stock" to their export by hand.
const CORE_FIELDS: Field[] = ['name', 'sku', 'price', 'stock', 'description']

function bestFormat(headers: string[]): FormatMatch {
  const matches = FILE_FORMATS.map(format => {
    const fields = headers.map(header => fieldOfHeader(header, format)).filter(Boolean)
    return { format, knownFields: new Set(fields).size }
  })
  matches.sort((a, b) => b.knownFields - a.knownFields)
  return matches[0]!
}

function headerScore(row: Cell[], rows: Cell[][]): number {
  const cells = row.map(String).filter(cell => cell.trim() && cell.length < MAX_HEADER_LENGTH)
  const { knownFields } = bestFormat(cells)
  // One known word among several unknown ones is as likely to be a product's cell as a header.
  if (knownFields > 1) return knownFields * SCORE_PER_KNOWN_FIELD

  const rowsOfSameWidth = row.length > 1 ? rows.filter(other => other.length === row.length) : []
  const widthScore = rowsOfSameWidth.length * SCORE_PER_ROW_OF_SAME_WIDTH
  return widthScore + Math.min(cells.length, MAX_SCORE_FOR_CELLS)
}

/**
 * The likeliest header among a file's first rows: the one with the most known names, or else the
 * first and fullest of the usual width.
 */
export function findHeader(rows: Cell[][]): HeaderRow {
  if (rows.length === 0) return { index: 0, score: 0 }

  const scores = rows.map(row => headerScore(row, rows))
  const score = Math.max(...scores)
  return { index: scores.indexOf(score), score }
}

function recogniseColumns(headers: string[], format: FileFormat): ColumnMeaning[] {
  const meanings = headers.map(header => fieldOfHeader(header, format))

  for (const [index, header] of headers.entries()) {
    if (meanings[index]) continue

    const field = FILE_FORMATS.map(other => fieldOfHeader(header, other)).find(Boolean)
    if (field && CORE_FIELDS.includes(field) && !meanings.includes(field)) meanings[index] = field
  }
  return meanings
}

/** The merchant names a column by its header, or by its number from 1. */
function columnIndex(headers: string[], column: string): number {
  const index = COLUMN_NUMBER.test(column)
    ? Number(column) - 1
    : headers.findIndex(header => headerKey(header) === headerKey(column))
  if (headers[index] === undefined) throw invalid('column_unknown', 'mapping', { column })
  return index
}

/** Of two columns with one meaning the first is read. The other is reported like any unread one. */
function withoutRepeats(meanings: ColumnMeaning[]): ColumnMeaning[] {
  return meanings.map((meaning, index) => {
    const isRepeat = meaning !== 'ignore' && meanings.indexOf(meaning) < index
    return isRepeat ? undefined : meaning
  })
}

/** A file's format and each column's meaning: recognised first, then as the merchant mapped it. */
export function mapColumns(headers: string[], mapping: ReadingChoices['mapping'] = {}): ColumnMap {
  const { format } = bestFormat(headers)
  const meanings = recogniseColumns(headers, format)

  for (const [column, meaning] of Object.entries(mapping)) {
    const index = columnIndex(headers, column)
    const previousIndex = meanings.indexOf(meaning)
    if (meaning !== 'ignore' && previousIndex !== -1) meanings[previousIndex] = undefined
    meanings[index] = meaning
  }

  const hasWooColumns = meanings.includes('parent') || meanings.includes('productType')
  return { format: hasWooColumns ? 'woocommerce' : format, meanings: withoutRepeats(meanings) }
}
