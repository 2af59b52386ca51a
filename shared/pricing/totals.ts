import { share, spread, sum } from './money'
import {
  applyTaxes,
  HUNDRED_PERCENT,
  ratesFor,
  replaceIncludedTax,
  STANDARD_CLASS,
  taxLinesOf,
  taxOf,
  type Taxable,
  type Taxed,
  type TaxLine,
  type TaxRate,
} from './tax'

export const DISCOUNT_KINDS = ['percent', 'amount', 'shipping'] as const

/**
 * What a buyer abroad pays where prices include tax: the same, or less home tax plus their own, or that
 * only outside the EU.
 */
export const PRICES_ABROAD = ['same', 'net', 'net_outside_eu'] as const

interface Discount {
  kind: (typeof DISCOUNT_KINDS)[number]
  /** A rate for `percent`, an amount for `amount`. */
  value: number
  /** The items that it is for, if not for all. */
  variantIds?: number[]
}

/** What an order remembers of its code. */
export interface DiscountTerms extends Pick<Discount, 'kind' | 'value'> {
  minimum: number | null
  coversAnyMethod: boolean
}

export interface Item {
  variantId?: number | null
  /** Whether the discount is for it. Without this, the discount says. */
  isDiscounted?: boolean
  /** An amount off the whole line, before any other discount. */
  lineDiscount?: number
  /** Staff have set it, so it is the same for a buyer abroad. */
  hasOwnPrice?: boolean
  unitPrice: number
  quantity: number
  taxClass?: string
  needsShipping?: boolean
  giftCard?: boolean
}

interface Terms {
  discount?: Discount
  shipping?: number
  /** Those of the buyer's place, most specific first. */
  rates?: TaxRate[]
  /** Those that the prices include, if they are to give way to `rates`. */
  homeRates?: TaxRate[]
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
  lines: (Line & Taxed & { discount: number; lineDiscount: number; tax: number })[]
  /** The shipping, split over the classes of the goods. */
  shippingParts: Taxed[]
  taxes: TaxLine[]
  shippingTax: number
  totals: Totals
}

/** A line after its part of the discount. */
interface Goods extends Taxable {
  item: Item
}

function classOf(item: Item): string {
  return item.taxClass ?? STANDARD_CLASS
}

/** With `homeRates`, a price that includes them is changed to include the buyer's `rates`. */
export function atBuyersPrice<Line extends Item>(line: Line, rates: TaxRate[], terms: Terms): Line {
  if (!terms.homeRates || !terms.pricesIncludeTax || line.hasOwnPrice) return line
  const atHome = ratesFor(classOf(line), terms.homeRates)
  const unitPrice = replaceIncludedTax(line.unitPrice, atHome, ratesFor(classOf(line), rates))
  return { ...line, unitPrice }
}

export function subtotalOf(items: Item[]): number {
  return sum(items.map(item => item.unitPrice * item.quantity))
}

/** A gift card is money, so it counts towards no minimum, and no discount or other card pays for it. */
export function withoutGiftCards<Line extends Item>(items: Line[]): Line[] {
  return items.filter(item => !item.giftCard)
}

function ownDiscountOf({ lineDiscount = 0, unitPrice, quantity }: Item): number {
  return Math.min(lineDiscount, unitPrice * quantity)
}

function discountOn(subtotal: number, discount?: Discount): number {
  if (discount?.kind === 'percent') return share(subtotal, discount.value, HUNDRED_PERCENT)
  if (discount?.kind === 'amount') return Math.min(discount.value, subtotal)
  return 0
}

function isDiscounted(item: Item, discount?: Discount): boolean {
  if (item.giftCard) return false
  if (item.isDiscounted !== undefined) return item.isDiscounted
  if (!discount?.variantIds) return true
  return discount.variantIds.some(id => id === item.variantId)
}

/** Shipping follows the goods that are shipped: it is split over their classes by value. */
function splitShipping(shipping: number, goods: Goods[], terms: Terms): Taxable[] {
  if (shipping === 0) return []
  const shipped = goods.filter(({ item }) => item.needsShipping !== false)

  // Goods that cost nothing count by their number.
  const areAllFree = shipped.every(({ amount }) => amount === 0)
  const classes = new Map<string, { weight: number; rates: TaxRate[] }>()
  for (const { item, amount, rates } of shipped) {
    const weightSoFar = classes.get(classOf(item))?.weight ?? 0
    const weight = weightSoFar + (areAllFree ? item.quantity : amount)
    classes.set(classOf(item), { weight, rates })
  }

  if (classes.size === 0) return [{ amount: shipping, rates: [] }]

  const weights = Array.from(classes.values(), ({ weight }) => weight)
  const amounts = spread(shipping, weights)
  return Array.from(classes.values(), ({ rates }, index) => ({
    amount: amounts[index]!,
    rates: rates.filter(rate => rate.shipping ?? terms.taxShipping),
  }))
}

/**
 * The one place a cart is priced: lines, then discount, shipping and tax. The discount and each
 * rate are rounded once, and then spread over the lines.
 */
export function priceCart<Line extends Item>(items: Line[], terms: Terms = {}): PricedCart<Line> {
  const rates = terms.rates ?? []
  const lines = items.map(item => atBuyersPrice(item, rates, terms))
  const subtotal = subtotalOf(lines)
  const lineAmounts = lines.map(line => line.unitPrice * line.quantity - ownDiscountOf(line))

  const discountedAmounts = lines.map((line, index) =>
    isDiscounted(line, terms.discount) ? lineAmounts[index]! : 0,
  )
  const orderDiscount = discountOn(sum(discountedAmounts), terms.discount)
  const discountShares = spread(orderDiscount, discountedAmounts)
  const goods = lines.map((item, index) => ({
    item,
    amount: lineAmounts[index]! - discountShares[index]!,
    rates: ratesFor(classOf(item), rates),
  }))

  const shipping = terms.discount?.kind === 'shipping' ? 0 : (terms.shipping ?? 0)
  const taxables = [...goods, ...splitShipping(shipping, goods, terms)]

  const parts = applyTaxes(taxables, terms.pricesIncludeTax ?? false)
  const shippingParts = parts.slice(goods.length)
  const pricedLines = lines.map((line, index) => {
    const part = parts[index]!
    const lineDiscount = ownDiscountOf(line)
    const discount = lineDiscount + discountShares[index]!
    return { ...line, ...part, lineDiscount, discount, tax: taxOf(part) }
  })

  const discount = sum(pricedLines.map(line => line.discount))
  const tax = sum(parts.map(taxOf))
  const total = sum(parts.map(part => part.total))
  return {
    lines: pricedLines,
    shippingParts,
    taxes: taxLinesOf(parts),
    shippingTax: sum(shippingParts.map(taxOf)),
    totals: { subtotal, discount, shipping, tax, total },
  }
}
