import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { discounts, variants } from '#db/schema'
import { invalid } from '#platform/errors'
import { getRow } from '#platform/rows'
import { share, sum } from '#shared/pricing/money'
import {
  atBuyersPrice,
  priceCart,
  subtotalOf,
  withoutGiftCards,
  type DiscountTerms,
} from '#shared/pricing/totals'
import type { Place } from '#shared/schemas/checkout'
import { ratesFor, replaceIncludedTax, type Taxed, type VatProof } from '#shared/pricing/tax'
import type { BuyableLine } from '../cart/contents'
import { assertFewGiftCards, type Quote } from '../checkout/quote'
import { findTax, takesOffHomeTax, type PlaceRates } from '../checkout/quote-tax'
import { findTaxAt } from '../pricing/tax-lookup'
import type { NewOrderLine } from '../orders/create'
import { linesOf, type Order, type OrderLine } from '../orders/queries'
import { applyDiscount } from '../pricing/discount-codes'
import {
  noShippingError,
  shippingOptionsFor,
  type ShippingOption,
} from '../pricing/shipping-options'
import { readSettings } from '../settings/settings'

// Prices an order again after a change. What the buyer has agreed to stays: the prices of its lines,
// their discount and its delivery. Only what is added has today's price.

/** A line of the changed order. */
export interface OrderItem extends Omit<NewOrderLine, 'discount' | 'tax' | 'taxes' | 'total'> {
  /** In grams, of one unit. */
  weight: number
  isDiscounted: boolean
  /** The order's line that it was. An added item has none. */
  was?: OrderLine
  /** In an even exchange, what was paid for the units that it replaces. */
  value?: Taxed
}

export type OrderQuote = Quote<OrderItem>

export interface Change {
  items: OrderItem[]
  place: Place
  /** Without one, the order keeps its own. */
  shippingMethodId?: number | null
  /** VIES's confirmation of the buyer. If it is left out, the order's own holds. */
  proof?: VatProof | null
}

/** Stands for the method of an order that does not know its id. */
const UNKNOWN_METHOD_ID = 0

export function keptItem(db: Db, line: OrderLine, quantity = line.quantity): OrderItem {
  const variant = line.variantId ? getRow(db, variants, line.variantId) : undefined
  const weight = variant?.weight ?? 0
  const isDiscounted = line.discount > line.lineDiscount
  const lineDiscount = share(line.lineDiscount, Math.min(quantity, line.quantity), line.quantity)
  return { ...line, quantity, weight, lineDiscount, isDiscounted, was: line }
}

export function keptItemsOf(db: Db, order: Order): OrderItem[] {
  return linesOf(db, order.id).map(line => keptItem(db, line))
}

function isCoveredByCode(db: Db, { discountId }: Order, line: BuyableLine) {
  if (!discountId) return false
  const code = db.select().from(discounts).where(eq(discounts.id, discountId)).get()
  if (!code) return false

  const { variantIds } = applyDiscount(db, code, [line])
  return variantIds === undefined || variantIds.length > 0
}

/** An item that has taken no stock and has no discount. */
export function plainItem(
  line: Omit<OrderItem, 'taken' | 'lineDiscount' | 'isDiscounted'>,
): OrderItem {
  return { ...line, taken: 0, lineDiscount: 0, isDiscounted: false }
}

export function addedItem(db: Db, order: Order, line: BuyableLine): OrderItem {
  return { ...plainItem(line), isDiscounted: isCoveredByCode(db, order, line) }
}

/** The terms of the order's code, unless the items are now below its minimum. */
export function discountFor(order: Order, items: OrderItem[]): DiscountTerms | undefined {
  const terms = order.discountTerms
  if (!terms) return undefined

  const subtotal = subtotalOf(withoutGiftCards(items))
  const hasFallenShort = subtotal < order.subtotal && subtotal < (terms.minimum ?? 0)
  return hasFallenShort ? undefined : terms
}

/** An amount off stays on the lines that had it. Added items get it only if those are all gone. */
function withDiscountPlaced(order: Order, items: OrderItem[]): OrderItem[] {
  const isOnKeptLines = items.some(item => item.was && item.isDiscounted)
  if (order.discountTerms?.kind !== 'amount' || !isOnKeptLines) return items
  return items.map(item => (item.was ? item : { ...item, isDiscounted: false }))
}

function optionsToday(db: Db, order: Order, { items, place }: Change) {
  const discount = discountFor(order, items)
  return shippingOptionsFor(db, place, {
    goodsTotal: priceCart(withoutGiftCards(items), { discount }).totals.total,
    items: items.filter(item => item.needsShipping),
    weightUnit: readSettings(db).weightUnit,
    discount,
  })
}

function agreedShipping(order: Order): ShippingOption {
  const { shippingMethod: name, shipping: price, deliveryTime, pickup } = order
  return { id: order.shippingMethodId ?? UNKNOWN_METHOD_ID, name, price, deliveryTime, pickup }
}

/**
 * The order's own delivery, at its agreed price unless the change itself alters that. Undefined if the
 * change rules it out, and another of its kind can take its place.
 */
function ownShipping(db: Db, order: Order, options: ShippingOption[]) {
  if (order.shippingMethod === '') return undefined

  const agreed = agreedShipping(order)
  const unchanged = { items: keptItemsOf(db, order), place: order.address }
  const before = optionsToday(db, order, unchanged).find(option => option.id === agreed.id)
  const after = options.find(option => option.id === agreed.id)

  if (before && after) return before.price === after.price ? agreed : after
  const hasStandIn = options.some(option => option.pickup === order.pickup)
  return before && hasStandIn ? undefined : agreed
}

/** The order's own method comes first. A delivery never turns into a pickup by itself. */
function shippingOptionsOf(db: Db, order: Order, change: Change): ShippingOption[] {
  if (!change.items.some(item => item.needsShipping)) return []

  const options = optionsToday(db, order, change)
  const own = ownShipping(db, order, options)
  if (own) return [own, ...options.filter(option => option.id !== own.id)]
  if (options.length === 0) throw noShippingError(db, change.place)

  const sameKind = options.filter(option => option.pickup === order.pickup)
  return [...sameKind, ...options.filter(option => option.pickup !== order.pickup)]
}

/** A price that has lost the home tax, or is to lose it, follows the place that is taxed. */
function atPlacesPrices(db: Db, order: Order, items: OrderItem[], tax: PlaceRates) {
  const { rates, homeRates, taxedAt } = tax
  const { pricesIncludeTax } = order
  const hasMoved = taxedAt.country !== order.taxCountry || taxedAt.region !== order.taxRegion
  const isTaxedAnew = hasMoved || Boolean(tax.vatProof) !== Boolean(order.vatProof)

  const shop = readSettings(db)
  const wasLessHomeTax = order.vatProof !== null || takesOffHomeTax(shop, order.taxCountry)
  const isLessHomeTax = homeRates !== undefined
  const followsPlace = isTaxedAnew && pricesIncludeTax && (wasLessHomeTax || isLessHomeTax)
  const shopRates = followsPlace ? findTaxAt(db, shop).rates : []

  return items.map(item => {
    if (!item.was) return atBuyersPrice(item, rates, { homeRates, pricesIncludeTax })
    if (!followsPlace) return item

    const from = wasLessHomeTax ? item.was.taxes : ratesFor(item.taxClass, shopRates)
    const to = ratesFor(item.taxClass, isLessHomeTax ? rates : shopRates)
    return { ...item, unitPrice: replaceIncludedTax(item.unitPrice, from, to) }
  })
}

function priceWith(db: Db, order: Order, change: Change, chosenShipping?: ShippingOption) {
  const settings = readSettings(db)
  const { place, proof = order.vatProof } = change
  const tax = findTax(db, settings, place, { chosenShipping, proof })
  const discount = discountFor(order, change.items)

  const priced = priceCart(atPlacesPrices(db, order, change.items, tax), {
    // A free-shipping code is in the method's price already.
    discount: discount?.kind === 'shipping' ? undefined : discount,
    shipping: chosenShipping?.price,
    rates: tax.rates,
    pricesIncludeTax: order.pricesIncludeTax,
    taxShipping: settings.taxShipping,
  })

  const units = sum(change.items.map(item => item.quantity))
  const { unknownField, taxedAt, vatProof } = tax
  return { ...priced, chosenShipping, unknownField, taxedAt, vatProof, units, giftCardShares: [] }
}

/** What an order would come to after a change. */
export function repriceOrder(db: Db, order: Order, wanted: Change): OrderQuote {
  assertFewGiftCards(wanted.items)

  const change = { ...wanted, items: withDiscountPlaced(order, wanted.items) }
  const shippingOptions = shippingOptionsOf(db, order, change)

  const methodId = change.shippingMethodId ?? shippingOptions[0]?.id
  const chosen = shippingOptions.find(option => option.id === methodId)
  if (!chosen && shippingOptions.length > 0) {
    throw invalid('shipping_method_unknown', 'shippingMethodId')
  }

  return { ...priceWith(db, order, change, chosen), shippingOptions }
}

/** The same order with the same delivery, at another place. */
export function quoteAt(db: Db, order: Order, place: Place): OrderQuote {
  const change = { items: keptItemsOf(db, order), place }
  const chosen = order.shippingMethod === '' ? undefined : agreedShipping(order)
  return { ...priceWith(db, order, change, chosen), shippingOptions: [] }
}

/** Other items for the same buyer, sent in the same way and for nothing. */
export function quoteWithFreeDelivery(db: Db, order: Order, items: OrderItem[]): OrderQuote {
  const wasHandedOver = order.address.country === ''
  const place = wasHandedOver ? readSettings(db) : order.address
  const chosen = order.shippingMethod === '' ? undefined : { ...agreedShipping(order), price: 0 }
  return { ...priceWith(db, order, { items, place }, chosen), shippingOptions: [] }
}
