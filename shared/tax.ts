import { bigSum, divideRounded, spread, sum } from './money'

/** Rates are integers in thousandths of a percent: 8.25% is 8250. */
export const HUNDRED_PERCENT = 100_000
export const RATE_DIGITS = 3

export const STANDARD_CLASS = ''
export const EXEMPT_CLASS = 'exempt'

export interface TaxRate {
  name: string
  rate: number
  taxClass: string
  /** One rate of each priority applies, and they add up. */
  priority: number
  /** It is charged on the other taxes too. */
  compound: boolean
  /** Whether it applies to shipping. Null leaves that to the shop's setting. */
  shipping: boolean | null
}

/** What one rate comes to in an order: `amount` is `rate` of `base`. */
export interface TaxLine {
  name: string
  rate: number
  base: number
  amount: number
}

/** An amount of money, and the rates on it in the order of `ratesFor`. */
export interface Taxable {
  amount: number
  rates: TaxRate[]
}

/** Exact shares of a price without tax. `whole` stands for that price. */
interface Shares {
  whole: bigint
  byRate: Map<TaxRate, bigint>
  /** The price with all of its taxes. */
  gross: bigint
}

const HUNDRED = BigInt(HUNDRED_PERCENT)

function compoundLast(a: TaxRate, b: TaxRate): number {
  return Number(a.compound) - Number(b.compound) || a.priority - b.priority
}

/** The rates on a class of goods. `placeRates` are all those of one place, most specific first. */
export function ratesFor(taxClass: string, placeRates: TaxRate[]): TaxRate[] {
  if (taxClass === EXEMPT_CLASS) return []

  const hasOwnRates = placeRates.some(rate => rate.taxClass === taxClass)
  const appliedClass = hasOwnRates ? taxClass : STANDARD_CLASS

  const byPriority = new Map<number, TaxRate>()
  for (const rate of placeRates) {
    const isFirst = rate.taxClass === appliedClass && !byPriority.has(rate.priority)
    if (isFirst) byPriority.set(rate.priority, rate)
  }
  return [...byPriority.values()].sort(compoundLast)
}

/** `whole` is large enough that no division here leaves a remainder. */
function sharesOf(rates: TaxRate[]): Shares {
  const whole = HUNDRED ** BigInt(rates.length)
  const byRate = new Map<TaxRate, bigint>()
  let gross = whole

  for (const rate of rates) {
    const base = rate.compound ? gross : whole
    const tax = (base * BigInt(rate.rate)) / HUNDRED
    byRate.set(rate, tax)
    gross += tax
  }
  return { whole, byRate, gross }
}

/** A price that includes some rates, with others in their place. */
export function replaceIncludedTax(price: number, from: TaxRate[], to: TaxRate[]): number {
  const before = sharesOf(from)
  const after = sharesOf(to)
  return divideRounded(BigInt(price) * before.whole * after.gross, before.gross * after.whole)
}

/** Each rate's tax on each taxable. A rate is rounded once, and then spread over the taxables. */
function taxesByRate(taxables: Taxable[], isIncluded: boolean): Map<TaxRate, number[]> {
  const parts = taxables.map(({ amount, rates }) => {
    const { whole, gross, byRate } = sharesOf(rates)
    return { amount: BigInt(amount), byRate, divisor: isIncluded ? gross : whole }
  })

  // Over a common divisor, the exact taxes can be added up as whole numbers.
  const divisors = [...new Set(parts.map(part => part.divisor))]
  const commonDivisor = divisors.reduce((product, divisor) => product * divisor, 1n)

  const taxes = new Map<TaxRate, number[]>()
  for (const rate of new Set(taxables.flatMap(taxable => taxable.rates))) {
    const exactTaxes = parts.map(({ amount, byRate, divisor }) => {
      const rateShare = byRate.get(rate) ?? 0n
      return (amount * rateShare * commonDivisor) / divisor
    })
    const total = divideRounded(bigSum(exactTaxes), commonDivisor)
    taxes.set(rate, spread(total, exactTaxes))
  }
  return taxes
}

/** Gives a line for each rate, lowest priority first, and each taxable's whole tax. */
export function calculateTax(
  taxables: Taxable[],
  isIncluded: boolean,
): { lines: TaxLine[]; perTaxable: number[] } {
  const taxes = taxesByRate(taxables, isIncluded)

  function taxOn(index: number, rates: TaxRate[]): number {
    return sum(rates.map(rate => taxes.get(rate)![index]!))
  }

  function baseOf(rate: TaxRate, { amount, rates }: Taxable, index: number): number {
    const position = rates.indexOf(rate)
    if (position === -1) return 0
    const net = isIncluded ? amount - taxOn(index, rates) : amount
    return rate.compound ? net + taxOn(index, rates.slice(0, position)) : net
  }

  const sortedRates = [...taxes.keys()].sort((a, b) => compoundLast(a, b) || a.rate - b.rate)
  const lines = sortedRates.map(rate => ({
    name: rate.name,
    rate: rate.rate,
    base: sum(taxables.map((taxable, index) => baseOf(rate, taxable, index))),
    amount: sum(taxes.get(rate)!),
  }))
  return { lines, perTaxable: taxables.map(({ rates }, index) => taxOn(index, rates)) }
}
