import type { Db } from '#db/client'
import { conflict, invalid, type ShopError } from '#platform/errors'
import type { DiscountTerms, Item } from '#shared/pricing/totals'
import { moveStock, type StockCause } from '../catalog/stock'
import type { NewOrder, NewOrderLine } from '../orders/create'
import type { Discount } from '../pricing/discount-codes'
import type { PlaceTax } from '../pricing/tax-lookup'
import type { Settings } from '../settings/settings'
import { dueAfterGiftCards, type Quote } from './quote'

// The steps from a quote to an order, for shoppers and staff alike.

type QuotedValues = Pick<
  NewOrder,
  | keyof Quote['totals']
  | 'shippingMethod'
  | 'shippingMethodId'
  | 'pickup'
  | 'deliveryTime'
  | 'shippingTax'
  | 'shippingParts'
  | 'taxCountry'
  | 'taxRegion'
  | 'taxes'
  | 'vatProof'
>

/** What an order's line needs, besides what pricing and the stock say of it. */
export type LineToOrder = Omit<
  NewOrderLine,
  'discount' | 'lineDiscount' | 'tax' | 'taxes' | 'total' | 'taken'
>

type Terms = 'currency' | 'pricesIncludeTax' | 'discountId' | 'discountCode' | 'discountTerms'
type PricedValues = QuotedValues & Pick<NewOrder, Terms>

/** Tax is never 0 for want of an address. */
export function assertTaxIsKnown({ unknownField }: Pick<PlaceTax, 'unknownField'>): void {
  if (unknownField === 'region') throw invalid('region_unknown', 'address.region')
  if (unknownField === 'postalCode') throw invalid('postal_code_unknown', 'address.postalCode')
}

export function assertTotalIs(
  expectedTotal: number,
  { totals }: Quote<Item>,
  settings: Settings,
): void {
  if (totals.total === expectedTotal) return

  const total = { amount: totals.total, currency: settings.currency }
  throw conflict('total_changed', { total }, { data: { totals } })
}

/** A gift card may have been spent since the quote, which leaves more to pay than was agreed. */
export function dueChanged(quote: Quote<Item>, { currency }: Settings): ShopError {
  const due = dueAfterGiftCards(quote)
  const details = { text: 'due_changed', data: { totals: quote.totals, due } } as const
  return conflict('total_changed', { due: { amount: due, currency } }, details)
}

/** What a test card pays for is no real sale. */
export function usesTestGiftCard({ giftCardShares }: Quote<Item>): boolean {
  return giftCardShares.some(share => share.card.test)
}

/** The columns of an order that its quote decides. */
export function quotedValuesOf(quote: Quote<Item>): QuotedValues {
  return {
    ...quote.totals,
    shippingMethodId: quote.chosenShipping?.id ?? null,
    shippingMethod: quote.chosenShipping?.name ?? '',
    pickup: quote.chosenShipping?.pickup ?? false,
    deliveryTime: quote.chosenShipping?.deliveryTime ?? '',
    shippingTax: quote.shippingTax,
    shippingParts: quote.shippingParts,
    taxCountry: quote.taxedAt.country,
    taxRegion: quote.taxedAt.region,
    taxes: quote.taxes,
    vatProof: quote.vatProof,
  }
}

function termsOf({ kind, value, minimum, coversAnyMethod }: Discount): DiscountTerms {
  return { kind, value, minimum, coversAnyMethod }
}

/** Those of a new order, with the terms that it is placed under. */
export function pricedValuesOf(
  quote: Quote<Item>,
  settings: Settings,
  discount?: Discount,
): PricedValues {
  return {
    ...quotedValuesOf(quote),
    currency: settings.currency,
    pricesIncludeTax: settings.pricesIncludeTax,
    discountId: discount?.id ?? null,
    discountCode: discount?.code ?? null,
    discountTerms: discount ? termsOf(discount) : null,
  }
}

/** Takes each line's units from stock, and notes on the line how many a cancellation would give back. */
export function takeStock(db: Db, quote: Quote<LineToOrder>, cause: StockCause): NewOrderLine[] {
  const moves = quote.lines.flatMap(({ variantId, quantity }) =>
    variantId ? { variantId, change: -quantity } : [],
  )
  const countedIds = moveStock(db, moves, cause)

  return quote.lines.map(line => ({
    ...line,
    taken: line.variantId && countedIds.has(line.variantId) ? line.quantity : 0,
  }))
}
