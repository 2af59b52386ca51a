const LINE_BREAK = /\r\n?|\n/
const NUMBER_AND_TRACKING = /^#?(\d+)\t+(.*)$/

interface PastedTracking {
  byOrder: Map<number, string>
  /** How many lines belong to no order on the screen. */
  unused: number
}

/**
 * Shares out a pasted column over orders, from `start` down. A line that begins with an order's number
 * and a tab, as two columns of a sheet do, goes to that order.
 */
export function readPastedTracking(text: string, numbers: number[], start: number): PastedTracking {
  const lines = text.trimEnd().split(LINE_BREAK)
  const pairs = lines.map(line => NUMBER_AND_TRACKING.exec(line))
  const hasNumbers = pairs.some(pair => pair !== null)

  const pasted: PastedTracking = { byOrder: new Map(), unused: 0 }
  for (const [index, line] of lines.entries()) {
    const pair = pairs[index]
    const number = hasNumbers ? Number(pair?.[1]) : numbers[start + index]
    const tracking = hasNumbers ? pair?.[2] : line

    if (number && numbers.includes(number)) pasted.byOrder.set(number, tracking!.trim())
    else pasted.unused += 1
  }
  return pasted
}
