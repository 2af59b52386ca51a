import type { Db } from '#db/client'
import { variants } from '#db/schema'
import { getRow } from '#platform/rows'
import { totalOf, totalTaxOf, type RefundLine } from '#shared/orders/refund-lines'
import { sum } from '#shared/pricing/money'
import { taxLinesOf, taxOf, type Taxed } from '#shared/pricing/tax'
import { subtotalOf } from '#shared/pricing/totals'
import type { BuyableLine } from '../../cart/contents'
import type { OrderItem, OrderQuote } from '../../order-entry/reprice'
import type { Order, OrderLine } from '../../orders/queries'
import { hasAnswers } from '#shared/questions'

// Another variant of the same product at the same list price costs exactly what was paid for the first,
// whatever discount that had. Anything else has today's price.

export function isEvenExchange(db: Db, line: OrderLine, wanted: BuyableLine): boolean {
  if (wanted.productId !== line.productId) return false
  if (wanted.unitPrice === line.unitPrice) return true
  if (!line.variantId) return false

  return getRow(db, variants, line.variantId).price === getRow(db, variants, wanted.variantId).price
}

/** A ring in another size keeps its engraving. */
export function withAnswersOf(was: OrderLine, item: OrderItem): OrderItem {
  if (item.productId !== was.productId || !hasAnswers(was)) return item
  return { ...item, questions: was.questions, answers: was.answers }
}

/** In the terms of the order's prices, which may be without tax. */
function priceOf(order: Order, part: Taxed) {
  return order.pricesIncludeTax ? part.total : part.total - taxOf(part)
}

/** An item that costs what some units of a line were worth. What they had off is its discount. */
export function atValueOf(order: Order, was: OrderLine, item: OrderItem, value: Taxed): OrderItem {
  const price = priceOf(order, value)
  // Rounded taxes can leave a unit a cent above its price.
  const unitPrice = Math.max(was.unitPrice, Math.ceil(price / item.quantity))
  const lineDiscount = unitPrice * item.quantity - price
  return { ...item, unitPrice, lineDiscount, isDiscounted: false, was, value }
}

/** Tax that is worked out again may differ by a cent. So the same goods keep the tax that they had. */
export function keepingTaxes(
  order: Order,
  quote: OrderQuote,
  keptShipping?: RefundLine[],
): OrderQuote {
  const { country, region } = quote.taxedAt
  const isSameSupply = Boolean(quote.vatProof) === Boolean(order.vatProof)
  if (country !== order.taxCountry || region !== order.taxRegion || !isSameSupply) return quote

  const lines = quote.lines.map(line => {
    const { value, was, taxClass } = line
    if (!value || taxClass !== was?.taxClass) return line
    return { ...line, total: value.total, taxes: value.taxes, tax: taxOf(value) }
  })
  const shippingParts = (keptShipping ?? quote.shippingParts).map(({ total, taxes }) => ({
    total,
    taxes,
  }))

  const parts = [...lines, ...shippingParts]
  const totals = {
    subtotal: subtotalOf(lines),
    discount: quote.totals.discount,
    shipping: sum(shippingParts.map(part => priceOf(order, part))),
    tax: totalTaxOf(parts),
    total: totalOf(parts),
  }
  const taxes = taxLinesOf(parts)
  return { ...quote, lines, shippingParts, shippingTax: totalTaxOf(shippingParts), taxes, totals }
}
