import type { Cell } from '../file/types'

export type DecimalMark = '.' | ','

interface SignedDigits {
  negative: boolean
  /** With the points and commas between them. */
  digits: string
}

interface ParsedNumber {
  value: number
  rounded: boolean
}

interface UnreadableNumber {
  error: 'number_ambiguous' | 'not_a_number' | 'too_precise' | 'not_whole'
}

const CURRENCY_BEFORE = /^(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}(?=[\s\d])|kr\.?|Rs\.?)/u
const CURRENCY_AFTER = /(?:\p{Sc}|[A-Z]{3}|TL|Ft|Kč|zł|kr\.?|lei|din\.?|руб\.?|р\.|円|元|[.,]-)$/u
const WRITING_DIRECTION = /[\u200E\u200F]/g
const SIGN = /^[-−+]/
const MINUS = /^[-−]/
const HYPHEN = /^-/
const SPACE_BETWEEN_THOUSANDS = /(?<=\d)[\s'’](?=\d{3}(?!\d))/g
const POINT_OR_COMMA = /[.,]/g
const NON_DIGIT = /\D/g
const TRAILING_ZEROS = /(?<!0)0+$/

/** "1,299" may be a little over one, or over a thousand. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/

/** A spreadsheet's scientific format, as in 1.25E+01. */
const SCIENTIFIC = /^-?\d(?:[.,]\d+)?E[+-]\d\d$/i

/** For each decimal mark, a well-formed number: its whole part and its fraction. */
const WHOLE_AND_FRACTION = {
  '.': /^(\d*|\d{1,3}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|\d{1,3}(?:\.\d{3})+)(?:,(\d*))?$/,
}

// A longer fraction is a price worked out from tax. A short one that does not fit the currency is
// more likely a mistake.
const LONGEST_TYPED_FRACTION = 3

/** A number without its currency, and without spaces or apostrophes between thousands. */
function signedDigits(text: string): SignedDigits {
  const normalised = text.normalize('NFKC').replace(WRITING_DIRECTION, '').trim()
  const amount = normalised
    .replace(SIGN, '')
    .replace(CURRENCY_BEFORE, '')
    .replace(CURRENCY_AFTER, '')
    .trim()
    .replace(SPACE_BETWEEN_THOUSANDS, '')

  // The minus may stand before the currency or after it: -$5 or $-5.
  const negative = MINUS.test(normalised) || HYPHEN.test(amount)
  return { negative, digits: amount.replace(HYPHEN, '') }
}

/** The decimal mark that a number gives away by itself, if it does. */
function decimalMarkOf(digits: string): DecimalMark | undefined {
  const marks = digits.match(POINT_OR_COMMA)
  if (!marks || AMBIGUOUS.test(digits)) return undefined

  const last = marks.at(-1)
  const lastSeparatesThousands = marks.length > 1 && marks[0] === last
  if (lastSeparatesThousands) return last === '.' ? ',' : '.'
  return last === '.' ? '.' : ','
}

/** A column's decimal mark, when every number that shows one shows the same. */
export function decimalMarkOfColumn(cells: Cell[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>()
  for (const cell of cells) {
    if (typeof cell !== 'string' || cell.search(POINT_OR_COMMA) === -1) continue

    const { digits } = signedDigits(cell)
    const mark = decimalMarkOf(digits)
    if (mark && WHOLE_AND_FRACTION[mark].test(digits)) marks.add(mark)
  }
  return marks.size === 1 ? [...marks][0] : undefined
}

function withoutExponent(cell: Cell): Cell {
  if (typeof cell === 'number' || !SCIENTIFIC.test(cell)) return cell
  return Number(cell.replace(',', '.'))
}

/**
 * Moves the decimal mark `places` to the right, and rounds half up. It works on text, so exactly.
 */
function toInteger(whole: string, fraction: string, places: number): number {
  const keptFraction = fraction.slice(0, places).padEnd(places, '0')
  const truncated = Number(whole.replace(NON_DIGIT, '') + keptFraction)
  const roundsUp = fraction.charAt(places) >= '5'
  return roundsUp ? truncated + 1 : truncated
}

/** Reads a number as an integer (with 2 places, "12,5" is 1250), or says why it cannot. */
export function parseNumber(
  cell: Cell,
  places: number,
  columnMark?: DecimalMark,
): ParsedNumber | UnreadableNumber {
  const number = withoutExponent(cell)
  const { negative, digits } = signedDigits(String(number))
  const mark = typeof number === 'number' ? '.' : (decimalMarkOf(digits) ?? columnMark)
  if (!mark && AMBIGUOUS.test(digits)) return { error: 'number_ambiguous' }

  const [, whole = '', writtenFraction = ''] = WHOLE_AND_FRACTION[mark ?? '.'].exec(digits) ?? []
  if (!whole && !writtenFraction) return { error: 'not_a_number' }

  const fraction = writtenFraction.replace(TRAILING_ZEROS, '')
  const rounded = fraction.length > places
  if (rounded && places === 0) return { error: 'not_whole' }
  if (rounded && fraction.length <= LONGEST_TYPED_FRACTION) return { error: 'too_precise' }

  const size = toInteger(whole, fraction, places)
  return { value: negative && size > 0 ? -size : size, rounded }
}
