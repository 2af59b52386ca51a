import type { Db } from '#db/client'
import { invalid } from '#platform/errors'
import { fullName } from '#shared/catalog/products'
import { RATE_DIGITS, STANDARD_CLASS } from '#shared/pricing/tax'
import type { DiscountTerms } from '#shared/pricing/totals'
import type { PricedItem, StaffQuoteInput } from '#shared/schemas/order-entry'
import { formatMoney } from '#shared/texts/format'
import type { BuyableLine, PurchaseItem } from '../cart/contents'
import { readItem } from '../cart/items'
import type { LineToOrder } from '../checkout/quote-to-order'

// What staff may set on an order that they enter: prices, discounts, and lines that are no product.

export type StaffLine = LineToOrder & PurchaseItem

export function readPricedItem(db: Db, item: PricedItem, index: number): BuyableLine & StaffLine {
  const line = readItem(db, item, `items.${index}.quantity`)
  const unitPrice = item.unitPrice ?? line.unitPrice
  const lineDiscount = item.discount ?? 0

  const field = `items.${index}.discount`
  if (lineDiscount > unitPrice * line.quantity) throw invalid('discount_above_price', field)
  if (lineDiscount > 0 && line.giftCard) throw invalid('discount_on_gift_card', field)
  return { ...line, unitPrice, lineDiscount, hasOwnPrice: typeof item.unitPrice === 'number' }
}

export function customLinesOf({ customLines }: StaffQuoteInput): StaffLine[] {
  const noProduct = { productId: null, variantId: null, title: '', sku: null, imageUrl: null }
  const plain = { giftCard: false, recipient: null, weight: 0, cost: null, finalSale: false }

  return customLines.map(({ taxClass = STANDARD_CLASS, ...line }) => ({
    ...noProduct,
    ...plain,
    ...line,
    taxClass,
    hasOwnPrice: true,
  }))
}

export function ownDiscountOf({
  discount,
  discountCode,
}: StaffQuoteInput): DiscountTerms | undefined {
  if (!discount?.value) return undefined
  if (discountCode) throw invalid('discount_and_code', 'discountCode')
  return { ...discount, minimum: null, coversAnyMethod: false }
}

/** For the order's history and the activity log, a line for each. */
export function describeOwnPrices(db: Db, input: StaffQuoteInput, currency: string): string[] {
  const money = (amount: number) => formatMoney(amount, currency, 'en')
  const given: string[] = []

  for (const item of input.items) {
    const listed = readItem(db, item, 'items')
    const name = fullName(listed.name, listed.title)
    const price = item.unitPrice ?? listed.unitPrice
    if (price !== listed.unitPrice)
      given.push(`${name}: ${money(listed.unitPrice)} → ${money(price)}`)
    if (item.discount) given.push(`${name}: −${money(item.discount)}`)
  }
  for (const { name, unitPrice } of input.customLines) given.push(`${name}: ${money(unitPrice)}`)

  const { kind, value } = input.discount ?? {}
  if (value && kind === 'amount') given.push(`discount: ${money(value)}`)
  if (value && kind === 'percent') given.push(`discount: ${value / 10 ** RATE_DIGITS}%`)
  if (input.address && typeof input.shippingPrice === 'number') {
    given.push(`shipping: ${money(input.shippingPrice)}`)
  }
  return given
}
