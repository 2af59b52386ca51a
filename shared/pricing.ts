import { share, spread, sum } from './money'

/** Rates are integers in thousandths of a percent: 8.25% is 8250. */
export const HUNDRED_PERCENT = 100_000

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

function discountOn(subtotal: number, discount?: Discount) {
  if (discount?.kind === 'percent') return share(subtotal, discount.value, HUNDRED_PERCENT)
  return discount?.kind === 'amount' ? Math.min(discount.value, subtotal) : 0
}

/** The one place a cart is priced. Discount and tax are rounded once, then spread over the lines. */
export function priceCart<Line extends { unitPrice: number; quantity: number }>(
  lines: Line[],
  terms: Terms = {},
) {
  const { taxRate = 0, pricesIncludeTax = false, taxShipping = false } = terms
  const gross = lines.map(line => line.unitPrice * line.quantity)
  const subtotal = sum(gross)
  const discount = discountOn(subtotal, terms.discount)
  const discounts = spread(discount, gross)
  const net = gross.map((amount, index) => amount - discounts[index]!)
  const shipping = terms.discount?.kind === 'shipping' ? 0 : (terms.shipping ?? 0)

  const taxable = [...net, taxShipping ? shipping : 0]
  const tax = share(sum(taxable), taxRate, HUNDRED_PERCENT + (pricesIncludeTax ? taxRate : 0))
  const taxes = spread(tax, taxable)
  const added = (amount: number) => (pricesIncludeTax ? 0 : amount)

  return {
    lines: lines.map((line, index) => ({
      ...line,
      discount: discounts[index]!,
      tax: taxes[index]!,
      total: net[index]! + added(taxes[index]!),
    })),
    shippingTax: taxes.at(-1)!,
    totals: {
      subtotal,
      discount,
      shipping,
      tax,
      total: subtotal - discount + shipping + added(tax),
    },
  }
}

export type Totals = ReturnType<typeof priceCart>['totals']
