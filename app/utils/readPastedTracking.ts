const LINE_BREAK = /\r\n?|\n/
/** A line's cells are parted by the first of these that it has. A link may hold the last two. */
const CELL_BREAKS = [/\t/, /(?<!:\/\/\S*);/, /(?<!:\/\/\S*),/]
const ORDER_NUMBER = /^#?\d{4,7}$/
const HEADING_WORD = /track|label|number|parcel|sendung|nummer|seguimiento|suivi|单号/i

const WORD = /(?:^|\s)\p{L}{5,}(?:[\s:]|$)/u
const AMOUNT = /^\D{0,4}\d{1,5}(?:[.,]\d{1,3}\D{0,4}|\s?(?:k?g|lbs?|oz|\p{Sc}))$|^\p{Sc}?\d{1,5}$/u
const DATE = /^\d{1,4}[-./]\d{1,2}[-./]\d{1,4}\b/
/** A spreadsheet has rounded it, as in 3.40434E+17. */
const ROUNDED = /^\d(?:[.,]\d+)?E\+\d+$/i
/** Longer than a postcode or a weight. */
const USUAL_TRACKING = /^\S{9,}$/

/** An order on the screen that takes a label. */
interface Row {
  number: number
  isPacked: boolean
}

interface Line {
  text: string
  cells: string[]
}

interface PastedTracking {
  trackingByOrder: Map<number, string>
  /** The lines that could not be given to an order, as they were pasted. */
  unmatchedLines: string[]
}

function rowNamedBy(cell: string, rows: Row[]): Row | undefined {
  return rows.find(row => String(row.number) === cell.replace('#', ''))
}

function looksLikeOrder(cell: string, rows: Row[]): boolean {
  return ORDER_NUMBER.test(cell) || rowNamedBy(cell, rows) !== undefined
}

function cellsOf(text: string, rows: Row[]): string[] {
  const cellBreak = CELL_BREAKS.find(pattern => pattern.test(text))
  if (cellBreak) return text.split(cellBreak).map(cell => cell.trim().replace(/^"|"$/g, ''))

  // Carriers print their numbers in groups, so a space only counts beside an order's number.
  const words = text.trim().split(/\s+/)
  const isPair = words.length === 2 && words.some(word => ORDER_NUMBER.test(word))
  const startsWithOrder = words[0]!.startsWith('#') || rowNamedBy(words[0]!, rows)
  return (isPair && !WORD.test(text)) || startsWithOrder ? words : [text.trim()]
}

function couldBeTracking(cell: string): boolean {
  if (cell.includes('://')) return true
  const isSomethingElse = [WORD, AMOUNT, DATE, ROUNDED].some(pattern => pattern.test(cell))
  return /\d/.test(cell) && !isSomethingElse && !HEADING_WORD.test(cell.replace(/\S*\d{4}\S*/, ''))
}

/** The one cell that is a tracking number, among costs, dates and postcodes. */
function trackingAmong(cells: string[]): string | undefined {
  const possible = cells.filter(couldBeTracking)
  if (possible.length === 1) return possible[0]

  const likely = possible.filter(cell => USUAL_TRACKING.test(cell) && !cell.includes('@'))
  return likely.length === 1 ? likely[0] : undefined
}

function isHeading({ text, cells }: Line): boolean {
  return HEADING_WORD.test(text) && !cells.some(couldBeTracking)
}

/** Each line names its order in one cell. */
function readTable(lines: Line[], rows: Row[]): PastedTracking {
  const trackingByOrder = new Map<number, string>()
  const unmatchedLines: string[] = []

  for (const { text, cells } of lines) {
    const named = new Set(cells.flatMap(cell => rowNamedBy(cell, rows) ?? []))
    const [row] = named
    const tracking = trackingAmong(cells.filter(cell => !rowNamedBy(cell, rows)))

    const isClear = row && tracking && named.size === 1 && !trackingByOrder.has(row.number)
    if (isClear) trackingByOrder.set(row.number, tracking)
    else if (cells.some(Boolean)) unmatchedLines.push(text)
  }
  return { trackingByOrder, unmatchedLines }
}

/** A column may or may not have lines for the orders that stay behind. Only its length can tell. */
function readColumn(lines: Line[], rows: Row[]): PastedTracking {
  const values = lines.map(line => trackingAmong(line.cells) ?? '')
  // Such a line may stand for an order or be a heading, and a wrong guess shifts all below it.
  const unclear = lines.filter((line, index) => values[index] === '' && line.cells.some(Boolean))
  const unmatchedLines = unclear.map(line => line.text)

  const packed = rows.filter(row => row.isPacked)
  const coversAll = values.length === rows.length || packed.length === rows.length
  const targets = coversAll ? rows : packed
  const fits = coversAll ? values.length <= rows.length : values.length === packed.length
  if (!fits || unmatchedLines.length > 0) return { trackingByOrder: new Map(), unmatchedLines }

  const entries = values.map((value, index) => [targets[index]!.number, value] as const)
  return { trackingByOrder: new Map(entries), unmatchedLines }
}

/** Whether the text is meant for the one field into which it was pasted. */
export function isOneTracking(text: string, rows: Row[]): boolean {
  return !LINE_BREAK.test(text.trim()) && cellsOf(text.trim(), rows).length === 1
}

/**
 * Shares out what was pasted into the row at `start`. Where it is unsure whose a number is, it
 * gives none, since each is mailed to a buyer.
 */
export function readPastedTracking(text: string, rows: Row[], start: number): PastedTracking {
  const texts = text.trimEnd().split(LINE_BREAK)
  const allLines = texts.map(line => ({ text: line, cells: cellsOf(line, rows) }))

  const firstWithTracking = allLines.findIndex(line => line.cells.some(couldBeTracking))
  const lastHeading = allLines.slice(0, firstWithTracking).findLastIndex(isHeading)
  const lines = allLines.slice(lastHeading + 1)

  const namesOrders = lines.some(line => line.cells.some(cell => looksLikeOrder(cell, rows)))
  if (namesOrders) return readTable(lines, rows)
  return readColumn(lines, rows.slice(start))
}
