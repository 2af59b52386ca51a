import { DAY } from '#platform/time'
import { toIsoDay } from '../../cells/dates'
import type { Cell } from '../types'
import { childrenNamed, readElements, type Archive, type XmlElement } from './archive'
import { textOf, unescapeText, type Sheet, type WorkbookParts } from './parts'

/** Only the cells that hold something, so a far one costs no more than a near one. */
export interface SparseRow {
  number: number
  /** By their column, from 0. */
  cells: Map<number, Cell>
}

// Spreadsheets show 15 digits, which hides the error in a float such as 19.989999999999998.
const SHOWN_DIGITS = 15

const COLUMN_LETTERS = /^[A-Z]{1,3}/
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'

/** "C7" is in column 2, and "AA1" in column 26. */
function columnOf(reference = ''): number | undefined {
  const letters = COLUMN_LETTERS.exec(reference)?.[0]
  if (!letters) return undefined

  let number = 0
  for (const letter of letters) number = number * LETTERS.length + LETTERS.indexOf(letter) + 1
  return number - 1
}

function numberOrDate(text: string, style: number, parts: WorkbookParts): Cell {
  const number = Number(text)
  if (!Number.isFinite(number)) return text
  if (!parts.dateStyles.has(style)) return Number(number.toPrecision(SHOWN_DIGITS))

  const date = new Date(parts.epoch + Math.round(number * DAY))
  return Number.isNaN(date.getTime()) ? text : toIsoDay(date)
}

function sharedString(position: string, parts: WorkbookParts): string {
  const text = parts.sharedStrings[Number(position)]
  if (text === undefined) throw new Error('A cell refers to a text that is not there')
  return text
}

function valueOf(cell: XmlElement, parts: WorkbookParts): Cell {
  const { t: type = 'n', s: style = '0' } = cell.attributes
  if (type === 'inlineStr') return childrenNamed(cell, 'is').map(textOf).join('')

  const text = childrenNamed(cell, 'v')[0]?.text
  if (!text) return ''

  switch (type) {
    case 'n':
      return numberOrDate(text, Number(style), parts)
    case 's':
      return sharedString(text, parts)
    case 'b':
      return String(text === '1')
    case 'd':
      return text.slice(0, 'YYYY-MM-DD'.length)
    default:
      // A formula's text, or an error such as #N/A.
      return unescapeText(text)
  }
}

function readCells(row: XmlElement, parts: WorkbookParts): SparseRow['cells'] {
  const cells = new Map<number, Cell>()
  let column = -1
  for (const cell of childrenNamed(row, 'c')) {
    column = columnOf(cell.attributes.r) ?? column + 1
    const value = valueOf(cell, parts)
    if (value !== '') cells.set(column, value)
  }
  return cells
}

/** A sheet's rows that hold something. A row or a cell that gives no position follows the last. */
export async function* readRows(
  archive: Archive,
  parts: WorkbookParts,
  sheet: Sheet,
): AsyncGenerator<SparseRow> {
  let number = 0
  for await (const row of readElements(archive, sheet.path, 'row')) {
    number = Math.max(Number(row.attributes.r) || 0, number + 1)
    const cells = readCells(row, parts)
    if (cells.size > 0) yield { number, cells }
  }
}
