import { LIMITS } from '#shared/limits'
import { currencyDigits } from '#shared/money'
import type { ReadingChoices } from '#shared/schemas/importing'
import type { Field } from '#shared/importing'
import type { Row, Table } from '../file/table'
import type { Notice, NoticeCode } from '../notices'
import { columnMark, readNumber, type Mark } from './numbers'
import { readFlag } from './text'

/** Thrown at a cell that cannot be read. It has been noted already; whoever catches it leaves the row out. */
const REFUSED = new Error('refused')

/** Columns of ids and switches, which some programs save as 1.0. */
const CODES: Field[] = ['id', 'published', 'featured', 'inStock', 'backorder']

/** Reads a table's cells as values. Each gives undefined for a column that the file lacks, which leaves its field alone. */
export function cellReader(
  table: Table,
  notices: Notice[],
  shop: { currency: string; today: string; localUrl: (url: string) => string },
  decimal: ReadingChoices['decimal'],
) {
  const places = currencyDigits(shop.currency)
  const cell = (row: Row, field: Field) => row.cells[table.slots.get(field)?.slot ?? -1]

  function raw(row: Row, field: Field) {
    // An apostrophe before a formula's first character is a spreadsheet escape, not part of the text.
    const text = cell(row, field)
      ?.toString()
      .trim()
      .replace(/^'(?='*[=+\-@])/, '')
      .replace(/\r\n?/g, '\n')
    return CODES.includes(field) ? text?.replace(/^(-?\d+)[.,]0+$/, '$1') : text
  }

  function note(
    level: Notice['level'],
    row: Row,
    field: Field | undefined,
    code: NoticeCode,
    details?: Notice['details'],
  ) {
    notices.push({
      level,
      code,
      details,
      row: row.number,
      ...(field && { column: table.slots.get(field)?.header, value: raw(row, field) }),
    })
  }

  function refuse(
    row: Row,
    field: Field | undefined,
    code: NoticeCode,
    details?: Notice['details'],
  ): never {
    note('error', row, field, code, details)
    throw REFUSED
  }

  const warn = (
    row: Row,
    field: Field | undefined,
    code: NoticeCode,
    details?: Notice['details'],
  ) => note('warning', row, field, code, details)

  const markOf = (field: Field) => columnMark(table.rows.map(row => cell(row, field) ?? ''))
  const chosen: Mark | undefined = decimal && (decimal === 'point' ? '.' : ',')
  // Shopify writes a point, which settles 1.250 dinars. Whole numbers rarely show a mark, so stock follows the prices.
  const priceMark =
    chosen ?? markOf('price') ?? (table.format === 'shopify' && places === 3 ? '.' : undefined)
  const marks = new Map(
    (['price', 'compareAt', 'salePrice', 'stock'] as const).map(field => [
      field,
      chosen ?? markOf(field) ?? priceMark,
    ]),
  )

  function number(
    row: Row,
    field: 'price' | 'compareAt' | 'salePrice' | 'stock',
    decimals: number,
    max: number,
  ) {
    const text = raw(row, field)
    if (!text) return text === undefined ? undefined : null
    const typed = cell(row, field)
    const read = readNumber(typeof typed === 'number' ? typed : text, decimals, marks.get(field))
    if (read.problem) return refuse(row, field, read.problem, { places })
    if (Math.abs(read.value) > max) refuse(row, field, 'number_too_large')
    if (read.rounded) warn(row, field, 'rounded', { places })
    return read.value
  }

  return {
    ...shop,
    format: table.format,
    /** A sheet's "In stock" column may hold counts, where others hold 1 and 0 for yes and no. */
    inStockCounts: table.rows.some(row => Number(cell(row, 'inStock')) > 1),
    has: (field: Field) => table.slots.has(field),
    header: (field: Field) => table.slots.get(field)?.header ?? field,
    raw,
    refuse,
    warn,

    line(row: Row, field: Field, max = 255) {
      const text = raw(row, field)
        ?.replace(/ *[^\P{Cc}\t][\s\p{Cc}]*/gu, ' ')
        .trim()
        .normalize('NFC')
      return text && text.length > max ? refuse(row, field, 'too_long', { max }) : text
    },

    money(row: Row, field: 'price' | 'compareAt' | 'salePrice') {
      const amount = number(row, field, places, LIMITS.amount)
      return amount && amount < 0 ? refuse(row, field, 'negative_price') : amount
    },

    stock: (row: Row) => number(row, 'stock', 0, LIMITS.stock),

    flag(row: Row, field: Field, whenBlank: boolean) {
      const text = raw(row, field)
      if (!text) return text === undefined ? undefined : whenBlank
      return readFlag(text) ?? refuse(row, field, 'not_a_flag')
    },
  }
}

export type Reader = ReturnType<typeof cellReader>

/** The result of reading something, or undefined if one of its cells was refused. */
export function unlessRefused<Value>(read: () => Value) {
  try {
    return read()
  } catch (error) {
    if (error === REFUSED) return undefined
    throw error
  }
}
