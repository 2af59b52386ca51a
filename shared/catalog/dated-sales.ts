/** A lower price between two days of the shop's calendar, both included. */
export interface DatedSale {
  price: number
  startsOn: string | null
  endsOn: string | null
}

interface Prices {
  /** What the shopper pays today. */
  price: number | null
  compareAt: number | null
  sale: DatedSale | null
}

function isRunning({ price, compareAt, sale }: Prices): boolean {
  return price === sale?.price && compareAt !== null
}

/** A variant's prices on a day. A sale that is over, or is no reduction, is dropped. */
export function pricesOn(day: string, prices: Prices): Prices {
  const { sale } = prices
  if (!sale) return prices

  const regularPrice = isRunning(prices) ? prices.compareAt : prices.price
  const compareAt = isRunning(prices) ? null : prices.compareAt
  const hasEnded = sale.endsOn !== null && day > sale.endsOn
  if (hasEnded || regularPrice === null || sale.price >= regularPrice) {
    return { price: regularPrice, compareAt, sale: null }
  }

  const hasStarted = sale.startsOn === null || day >= sale.startsOn
  if (!hasStarted) return { price: regularPrice, compareAt, sale }
  return { price: sale.price, compareAt: regularPrice, sale }
}

function dayAfter(day: string): string {
  const date = new Date(day)
  date.setUTCDate(date.getUTCDate() + 1)
  return date.toISOString().slice(0, day.length)
}

/** The day on which `pricesOn` next gives another price. */
export function nextChangeOf(prices: Prices): string | null {
  const { sale } = prices
  if (!sale) return null
  if (!isRunning(prices)) return sale.startsOn

  // The day after the last that four digits can name would sort before all others.
  const hasEnd = sale.endsOn !== null && sale.endsOn < '9999'
  return hasEnd ? dayAfter(sale.endsOn!) : null
}
