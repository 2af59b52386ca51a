import { bigSum, divideRounded, spread, sum } from './money'

/** Rates are integers in thousandths of a percent: 8.25% is 8250. */
export const HUNDRED_PERCENT = 100_000
export const RATE_DIGITS = 3

export const STANDARD_CLASS = ''
export const EXEMPT_CLASS = 'exempt'

/** VIES's confirmation of a buyer's VAT number, by which an order is free of VAT. */
export interface VatProof {
  /** With its country's prefix. */
  number: string
  /** VIES's own number for the check. */
  requestId: string
  checkedAt: string
}

export interface Rate {
  name: string
  rate: number
  /** One rate of each priority applies, and they add up. */
  priority: number
  /** It is charged on the other taxes too. */
  compound: boolean
}

/** A rate, with what it applies to. */
export interface TaxRate extends Rate {
  taxClass: string
  /** Whether it applies to shipping. Null leaves that to the shop's setting. */
  shipping: boolean | null
}

/** What one rate comes to on one line. */
export interface Tax extends Rate {
  amount: number
}

/** An amount with its taxes. `total` includes them. */
export interface Taxed {
  total: number
  taxes: Tax[]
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
  byRate: Map<Rate, bigint>
  /** The price with all of its taxes. */
  gross: bigint
}

const HUNDRED = BigInt(HUNDRED_PERCENT)

function compoundLast(a: Rate, b: Rate): number {
  return Number(a.compound) - Number(b.compound) || a.priority - b.priority
}

/** A variant may have a class of its own, as a child's size has where those bear no tax. */
export function taxClassOf(
  variant: { taxClass: string | null },
  product: { taxClass: string; giftCard: boolean },
): string {
  if (product.giftCard) return EXEMPT_CLASS
  return variant.taxClass ?? product.taxClass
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
function sharesOf(rates: Rate[]): Shares {
  const whole = HUNDRED ** BigInt(rates.length)
  const byRate = new Map<Rate, bigint>()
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
export function replaceIncludedTax(price: number, from: Rate[], to: Rate[]): number {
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

/** Each taxable with its taxes. They are within its amount, or on top of it. */
export function applyTaxes(taxables: Taxable[], isIncluded: boolean): Taxed[] {
  const amountsByRate = taxesByRate(taxables, isIncluded)

  return taxables.map(({ amount, rates }, index) => {
    const taxes = rates.map(taxRate => {
      const { name, rate, priority, compound } = taxRate
      return { name, rate, priority, compound, amount: amountsByRate.get(taxRate)![index]! }
    })
    return { total: isIncluded ? amount : amount + taxOf({ taxes }), taxes }
  })
}

export function taxOf({ taxes }: Pick<Taxed, 'taxes'>): number {
  return sum(taxes.map(tax => tax.amount))
}

/** What the taxes of one rate have in common. */
export function rateKeyOf({ name, rate, priority, compound }: Tax): string {
  return `${rate} ${priority} ${compound} ${name}`
}

/** A line for each rate on some amounts, lowest priority first. */
export function taxLinesOf(parts: Taxed[]): TaxLine[] {
  const sums = new Map<string, Tax & TaxLine>()

  for (const part of parts) {
    const net = part.total - taxOf(part)
    let netWithEarlierTaxes = net

    for (const tax of part.taxes) {
      const line = sums.get(rateKeyOf(tax)) ?? { ...tax, base: 0, amount: 0 }
      line.base += tax.compound ? netWithEarlierTaxes : net
      line.amount += tax.amount
      sums.set(rateKeyOf(tax), line)
      netWithEarlierTaxes += tax.amount
    }
  }

  const sorted = [...sums.values()].sort((a, b) => compoundLast(a, b) || a.rate - b.rate)
  return sorted.map(({ name, rate, base, amount }) => ({ name, rate, base, amount }))
}
