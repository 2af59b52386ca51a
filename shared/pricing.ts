import { share, spread, sum } from './money'

/** Rates are integers in thousandths of a percent: 8.25% is 8250. */
export const HUNDRED_PERCENT = 100_000
export const RATE_DIGITS = 3

export const DISCOUNT_KINDS = ['percent', 'amount', 'shipping'] as const

interface Discount {
  kind: (typeof DISCOUNT_KINDS)[number]
  /** A rate for `percent`, an amount for `amount`. */
  value: number
}

interface Terms {
  discount?: Discount
  shipping?: number
  taxRate?: number
  pricesIncludeTax?: boolean
  taxShipping?: boolean
}

export interface Totals {
  subtotal: number
  discount: number
  shipping: number
  tax: number
  total: number
}

interface PricedCart<Line> {
  lines: (Line & { discount: number; tax: number; total: number })[]
  shippingTax: number
  totals: Totals
}

function discountOn(subtotal: number, discount?: Discount): number {
  if (discount?.kind === 'percent') return share(subtotal, discount.value, HUNDRED_PERCENT)
  if (discount?.kind === 'amount') return Math.min(discount.value, subtotal)
  return 0
}

function shippingFor({ discount, shipping = 0 }: Terms): number {
  return discount?.kind === 'shipping' ? 0 : shipping
}

function taxOn(amount: number, { taxRate = 0, pricesIncludeTax }: Terms): number {
  // A price that includes 20% of tax is 120% of what the tax is worked out from.
  const amountAsRate = pricesIncludeTax ? HUNDRED_PERCENT + taxRate : HUNDRED_PERCENT
  return share(amount, taxRate, amountAsRate)
}

function withTax(amount: number, tax: number, { pricesIncludeTax }: Terms): number {
  return pricesIncludeTax ? amount : amount + tax
}

/**
 * The one place a cart is priced. Discount and tax are rounded once, then spread over the lines.
 */
export function priceCart<Line extends { unitPrice: number; quantity: number }>(
  lines: Line[],
  terms: Terms = {},
): PricedCart<Line> {
  const lineAmounts = lines.map(line => line.unitPrice * line.quantity)
  const subtotal = sum(lineAmounts)

  const discount = discountOn(subtotal, terms.discount)
  const lineDiscounts = spread(discount, lineAmounts)
  const discountedAmounts = lineAmounts.map((amount, index) => amount - lineDiscounts[index]!)

  const shipping = shippingFor(terms)

  const taxableAmounts = [...discountedAmounts, terms.taxShipping ? shipping : 0]
  const tax = taxOn(sum(taxableAmounts), terms)
  const taxes = spread(tax, taxableAmounts)

  const pricedLines = lines.map((line, index) => ({
    ...line,
    discount: lineDiscounts[index]!,
    tax: taxes[index]!,
    total: withTax(discountedAmounts[index]!, taxes[index]!, terms),
  }))
  const total = withTax(subtotal - discount + shipping, tax, terms)

  return {
    lines: pricedLines,
    shippingTax: taxes.at(-1)!,
    totals: { subtotal, discount, shipping, tax, total },
  }
}
