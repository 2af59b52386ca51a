export type Mark = '.' | ','

const CURRENCY =
  /^(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}(?=[\s\d])|kr\.?|Rs\.?)|(?:\p{Sc}|[A-Z]{3}|TL|Ft|Kč|zł|kr\.?|lei|din\.?|руб\.?|р\.|円|元|[.,]-)$/gu

/** The digits and marks of a number, without its currency and without spaces or apostrophes between thousands. */
function bare(text: string) {
  const [, sign = '', rest = ''] =
    /^([-−+]?)(.*)$/s.exec(
      text
        .normalize('NFKC')
        .replace(/[\u200E\u200F]/g, '')
        .trim(),
    ) ?? []
  const digits = rest
    .replace(CURRENCY, '')
    .trim()
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '')
  return { negative: /[-−]/.test(sign) || digits.startsWith('-'), digits: digits.replace(/^-/, '') }
}

const isAmbiguous = (digits: string) => /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)

/** The decimal mark that a number gives away by itself, if it does. "1,299" does not. */
function ownMark(digits: string): Mark | undefined {
  const marks = digits.match(/[.,]/g)
  if (!marks || isAmbiguous(digits)) return undefined
  const repeated = marks.length > 1 && marks[0] === marks.at(-1)
  return (marks.at(-1) === '.') !== repeated ? '.' : ','
}

const SHAPES = {
  '.': /^(\d*|\d{1,3}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|\d{1,3}(?:\.\d{3})+)(?:,(\d*))?$/,
}

/** A column's decimal mark, when every number that shows one shows the same. */
export function columnMark(cells: Iterable<string | number>) {
  const seen = new Set<Mark>()
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/[.,]/.test(cell)) continue
    const { digits } = bare(cell)
    const mark = ownMark(digits)
    if (mark && SHAPES[mark].test(digits)) seen.add(mark)
  }
  return seen.size === 1 ? [...seen][0] : undefined
}

/** Reads a number as an integer with `places` decimals, or says why it cannot. */
export function readNumber(cell: string | number, places: number, column?: Mark) {
  // A spreadsheet's scientific format, as in 1.25E+01.
  if (typeof cell === 'string' && /^-?\d(?:[.,]\d+)?E[+-]\d\d$/i.test(cell))
    cell = Number(cell.replace(',', '.'))
  const { negative, digits } = bare(String(cell))
  const mark = typeof cell === 'number' ? '.' : (ownMark(digits) ?? column)
  if (!mark && isAmbiguous(digits)) return { problem: 'number_ambiguous' } as const
  const [, whole = '', written = ''] = SHAPES[mark ?? '.'].exec(digits) ?? []
  if (!(whole + written)) return { problem: 'not_a_number' } as const

  const fraction = written.replace(/0+$/, '')
  const rounded = fraction.length > places
  // A long fraction is a price worked out from tax. A short one that does not fit is more likely a mistake.
  if (rounded && (fraction.length <= 3 || !places))
    return { problem: places ? 'too_precise' : 'not_whole' } as const
  const value =
    Number(whole.replace(/\D/g, '') + fraction.slice(0, places).padEnd(places, '0')) +
    Number(fraction.charAt(places) >= '5')
  return { value: negative && value ? -value : value, rounded }
}
