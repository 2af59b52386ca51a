import type { Field } from '#shared/importing'
import type { ReadingChoices } from '#shared/schemas/importing'
import { invalid } from '#platform/errors'
import { findSignedFormat } from '../formats/list'
import type { Cell, FileFormat } from './types'
import { fieldOfHeader, LOOSE_FORMATS, type LooseFormat } from './column-names'
import { headerKey } from './header-key'

/** A column's field: 'ignore' if the merchant said so, and undefined if it is not recognised. */
export type ColumnMeaning = Field | 'ignore' | undefined

interface FormatMatch {
  format: LooseFormat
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
const VAGUE_NAMES = ['item', 'product', 'produkt', 'produit', 'producto']
const COLUMN_NUMBER = /^\d+$/

// A known header outweighs any number of rows of the same width, and those any number of cells.
const SCORE_FOR_SIGNATURE = 10_000_000
const SCORE_PER_KNOWN_FIELD = 10_000
const SCORE_PER_ROW_OF_SAME_WIDTH = 100
const MAX_SCORE_FOR_CELLS = 99

// Read even from a file of another format: someone added "Stock" to their export by hand.
const CORE_FIELDS: Field[] = ['name', 'sku', 'price', 'stock', 'description']

function bestFormat(headers: string[]): FormatMatch {
  const matches = LOOSE_FORMATS.map(format => {
    const fields = headers.map(header => fieldOfHeader(header, format)).filter(Boolean)
    return { format, knownFields: new Set(fields).size }
  })
  matches.sort((a, b) => b.knownFields - a.knownFields)
  return matches[0]!
}

function headerScore(row: Cell[], rows: Cell[][]): number {
  const cells = row.map(String).filter(cell => cell.trim() && cell.length < MAX_HEADER_LENGTH)
  if (findSignedFormat(cells)) return SCORE_FOR_SIGNATURE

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

function recogniseColumns(headers: string[], format: LooseFormat): ColumnMeaning[] {
  const meanings = headers.map(header => fieldOfHeader(header, format))

  // "Item" is the name only where nothing else is. Beside "Title", it is more likely a number.
  const names = headers.filter((_, index) => meanings[index] === 'name')
  const vagueName = names.find(header => VAGUE_NAMES.includes(headerKey(header)))
  if (vagueName && names.length > 1) meanings[headers.indexOf(vagueName)] = undefined

  for (const [index, header] of headers.entries()) {
    if (meanings[index]) continue

    const field = LOOSE_FORMATS.map(other => fieldOfHeader(header, other)).find(Boolean)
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
    const isRepeat =
      meaning !== 'ignore' && meaning !== 'own:unused' && meanings.indexOf(meaning) < index
    return isRepeat ? undefined : meaning
  })
}

function recogniseFile(headers: string[]): ColumnMap {
  const signed = findSignedFormat(headers)
  if (signed) return { format: signed.name, meanings: signed.fieldsOf(headers) }

  const { format } = bestFormat(headers)
  return { format, meanings: recogniseColumns(headers, format) }
}

/** A file's format and each column's meaning: recognised first, then as the merchant mapped it. */
export function mapColumns(headers: string[], mapping: ReadingChoices['mapping'] = {}): ColumnMap {
  const { format, meanings } = recogniseFile(headers)

  for (const [column, meaning] of Object.entries(mapping)) {
    const index = columnIndex(headers, column)
    const previousIndex = meanings.indexOf(meaning)
    if (meaning !== 'ignore' && previousIndex !== -1) meanings[previousIndex] = undefined
    meanings[index] = meaning
  }

  const isLoose = LOOSE_FORMATS.some(name => name === format)
  const hasWooColumns = meanings.includes('parent') || meanings.includes('productType')
  return {
    format: isLoose && hasWooColumns ? 'woocommerce' : format,
    meanings: withoutRepeats(meanings),
  }
}
