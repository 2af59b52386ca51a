import type { Field } from '#shared/importing'
import { LIMITS } from '#shared/limits'
import { currencyDigits } from '#shared/pricing/money'
import type { ReadingChoices } from '#shared/schemas/importing'
import { RATE_DIGITS } from '#shared/pricing/tax'
import type { Cell, FileFormat, Row, TableHead } from '../file/types'
import type { ImportIssue, IssueCode, IssueDetails } from '../issues'
import { parseFlag } from './flags'
import { decimalMarkOfColumn, parseNumber, type DecimalMark } from './numbers'

/** What reading a file needs to know about the shop. */
interface ShopFacts {
  currency: string
  /** In the shop's time zone, as YYYY-MM-DD. */
  today: string
  /** The URL of the shop's own copy of a picture, or else the link itself. */
  localUrl: (url: string) => string
}

/**
 * Thrown at a cell that cannot be read, after its issue is added. One object saves a stack trace a
 * cell.
 */
const INVALID_CELL = new Error('invalid cell')

const NUMBER_FIELDS: Field[] = ['price', 'compareAt', 'salePrice', 'cost', 'stock', 'weight']
const NO_LIMIT = /^(?:unlimited|∞)$/i

/** Columns of ids and switches, which some programs save as 1.0. */
const INTEGER_FIELDS: Field[] = ['id', 'published', 'featured', 'inStock', 'backorder']
const INTEGER_WITH_ZEROS = /^(-?\d+)[.,]0+$/

/**
 * An apostrophe before a formula's first character is a spreadsheet's escape, not part of the text.
 */
const FORMULA_ESCAPE = /^'(?='*[=+\-@])/
const CARRIAGE_RETURN = /\r\n?/g

/**
 * A line break or another control character but a tab, with the space around it. The lookbehind
 * keeps a long run of spaces from being scanned again from each of them.
 */
const CONTROL_CHARACTERS = /(?:(?<! ) +)?[^\P{Cc}\t][\s\p{Cc}]*/gu

const MARK_BY_CHOICE = { point: '.', comma: ',' } as const

export const MAX_LINE_LENGTH = 255

/**
 * Reads a table's cells as values, and adds an issue for each doubtful one. A column that the file
 * lacks gives undefined, which leaves the product's field alone.
 */
export class CellReader {
  readonly format: FileFormat
  /** A sheet's "In stock" column may hold counts, where others hold 1 and 0 for yes and no. */
  readonly inStockHoldsCounts: boolean
  private readonly currencyPlaces: number
  private readonly decimalMarks = new Map<Field, DecimalMark | undefined>()
  /** For a column that shows no mark of its own. */
  private usualMark?: DecimalMark

  constructor(
    private readonly table: TableHead,
    readonly issues: ImportIssue[],
    readonly shop: ShopFacts,
    readonly choices: ReadingChoices,
    /** All of the file's, if they are in memory. They show how it writes numbers. */
    rows: Row[] = [],
  ) {
    this.format = table.format
    this.inStockHoldsCounts = rows.some(row => Number(this.cell(row, 'inStock')) > 1)
    this.currencyPlaces = currencyDigits(shop.currency)
    this.findDecimalMarks(rows, choices.decimal && MARK_BY_CHOICE[choices.decimal])
  }

  hasColumn(field: Field): boolean {
    return this.table.columnsByField.has(field)
  }

  /** The fields of all columns that are read. */
  get fields(): Field[] {
    return [...this.table.columnsByField.keys()]
  }

  /** What the file calls a field's column. */
  header(field: Field): string {
    return this.table.columnsByField.get(field)?.header ?? field
  }

  /** A cell's text, trimmed, of any length and with its line breaks. */
  text(row: Row, field: Field): string | undefined {
    const cell = this.cell(row, field)
    if (cell === undefined) return undefined

    const text = String(cell).trim().replace(FORMULA_ESCAPE, '').replace(CARRIAGE_RETURN, '\n')
    return INTEGER_FIELDS.includes(field) ? text.replace(INTEGER_WITH_ZEROS, '$1') : text
  }

  /** A cell's text as one line. */
  line(row: Row, field: Field, max = MAX_LINE_LENGTH): string | undefined {
    const text = this.text(row, field)
    if (text === undefined) return undefined

    const line = text.replace(CONTROL_CHARACTERS, ' ').trim().normalize('NFC')
    if (line.length > max) this.fail(row, field, 'too_long', { max })
    return line
  }

  /** An amount in the currency's minor unit, or null for a blank cell. */
  money(row: Row, field: Field): number | null | undefined {
    const amount = this.signedMoney(row, field)
    if (amount && amount < 0) this.fail(row, field, 'negative_price')
    return amount
  }

  signedMoney(row: Row, field: Field): number | null | undefined {
    return this.number(row, field, this.currencyPlaces, LIMITS.amount)
  }

  /** A count of units, or null for a cell that is blank or says that there is no limit. */
  stock(row: Row, field: Field = 'stock'): number | null | undefined {
    if (NO_LIMIT.test(this.text(row, field) ?? '')) return null
    return this.number(row, field, 0, LIMITS.stock)
  }

  /** In thousandths of a percent. It never reaches a thousand, so any mark is its decimal mark. */
  percent(row: Row, field: Field): number | undefined {
    const text = this.text(row, field)
    if (!text) return undefined

    const rate = Number(text.replace('%', '').replace(',', '.'))
    if (!(rate >= 0 && rate <= 100)) this.fail(row, field, 'not_a_rate')
    return Math.round(rate * 10 ** RATE_DIGITS)
  }

  /** The decimal mark that a column's numbers have, if that is known. */
  decimalMark(field: Field): DecimalMark | undefined {
    return this.decimalMarks.get(field) ?? this.usualMark
  }

  flag(row: Row, field: Field, { whenBlank }: { whenBlank: boolean }): boolean | undefined {
    const text = this.text(row, field)
    if (text === undefined) return undefined
    if (text === '') return whenBlank

    const flag = parseFlag(text)
    if (flag === undefined) this.fail(row, field, 'not_a_flag')
    return flag
  }

  /** Adds a warning about a cell or, without a field, about its row. */
  warn(row: Row, field: Field | undefined, code: IssueCode, details?: IssueDetails): void {
    this.addIssue(row, field, { level: 'warning', code, details })
  }

  /** Adds an error, and stops reading. `skipIfInvalid` catches what it throws. */
  fail(row: Row, field: Field | undefined, code: IssueCode, details?: IssueDetails): never {
    this.addIssue(row, field, { level: 'error', code, details })
    throw INVALID_CELL
  }

  private addIssue(
    row: Row,
    field: Field | undefined,
    { level, code, details }: ImportIssue,
  ): void {
    const column = field && this.table.columnsByField.get(field)?.header
    const value = field && this.text(row, field)
    this.issues.push({ level, code, details, row: row.number, column, value })
  }

  private cell(row: Row, field: Field): Cell | undefined {
    const column = this.table.columnsByField.get(field)
    return column && row.cells[column.cellIndex]
  }

  private number(row: Row, field: Field, decimals: number, max: number) {
    const text = this.text(row, field)
    if (text === undefined) return undefined
    if (text === '') return null

    const cell = this.cell(row, field)
    const numberOrText = typeof cell === 'number' ? cell : text
    const parsed = parseNumber(numberOrText, decimals, this.decimalMark(field))

    const places = this.currencyPlaces
    if ('error' in parsed) this.fail(row, field, parsed.error, { places })
    if (Math.abs(parsed.value) > max) this.fail(row, field, 'number_too_large')
    if (parsed.rounded) this.warn(row, field, 'rounded', { places })
    return parsed.value
  }

  private decimalMarkIn(rows: Row[], field: Field): DecimalMark | undefined {
    if (!this.hasColumn(field)) return undefined
    return decimalMarkOfColumn(rows.map(row => this.cell(row, field) ?? ''))
  }

  private findDecimalMarks(rows: Row[], chosenMark: DecimalMark | undefined): void {
    // All platforms but WooCommerce write a point, which settles 1.250 dinars.
    const writesPoint = this.format !== 'plain' && this.format !== 'woocommerce'
    const formatMark = writesPoint && this.currencyPlaces === 3 ? '.' : undefined

    // Whole numbers rarely show a mark, so stock follows the prices.
    this.usualMark = chosenMark ?? this.decimalMarkIn(rows, 'price') ?? formatMark
    for (const field of NUMBER_FIELDS) {
      this.decimalMarks.set(field, chosenMark ?? this.decimalMarkIn(rows, field))
    }
  }
}

/** The result of `read`, or undefined if it met an invalid cell. */
export function skipIfInvalid<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch (error) {
    if (error === INVALID_CELL) return undefined
    throw error
  }
}
