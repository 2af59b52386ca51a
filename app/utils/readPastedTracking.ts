const LINE_BREAK = /\r\n?|\n/
const CELL_BREAK = /[\t;,]/
const DIGIT = /\d/

/** An order on the screen that takes a label. */
interface Row {
  number: number
  isPacked: boolean
}

type TrackingByOrder = Map<number, string>

function cellsOf(line: string): string[] {
  // A link may hold a comma.
  const cells = line.split(line.includes('://') ? '\t' : CELL_BREAK)
  return cells.map(cell => cell.trim().replace(/^"|"$/g, ''))
}

/** Each line names its order in one cell. Its tracking is the last other cell with a digit. */
function readTable(lines: string[][], rows: Row[]): TrackingByOrder {
  const found: TrackingByOrder = new Map()

  for (const cells of lines) {
    const names = (row: Row, cell: string) => cell.replace('#', '') === String(row.number)
    const row = rows.find(candidate => cells.some(cell => names(candidate, cell)))
    const tracking = row && cells.findLast(cell => DIGIT.test(cell) && !names(row, cell))
    if (row && tracking) found.set(row.number, tracking)
  }
  return found
}

/** A column may or may not have lines for the orders that stay behind. Only its length can tell. */
function readColumn(values: string[], rows: Row[]): TrackingByOrder {
  const packed = rows.filter(row => row.isPacked)
  const coversAll = values.length === rows.length || packed.length === rows.length
  const targets = coversAll ? rows : packed

  const fits = coversAll ? values.length <= rows.length : values.length === packed.length
  if (!fits) return new Map()
  return new Map(values.map((value, index) => [targets[index]!.number, value]))
}

/**
 * Shares out what was pasted into the row at `start`. If it is unsure which number is whose, it gives
 * none, since each is mailed to a buyer.
 */
export function readPastedTracking(text: string, rows: Row[], start: number): TrackingByOrder {
  const lines = text.trimEnd().split(LINE_BREAK)
  const hasHeading = lines[0] !== '' && !DIGIT.test(lines[0]!)
  const table = lines.slice(hasHeading ? 1 : 0).map(cellsOf)

  if (table.some(cells => cells.length > 1)) return readTable(table, rows)
  return readColumn(table.flat(), rows.slice(start))
}
