import type { Db } from '#db/client'
import { conflict, invalid } from '#platform/errors'
import { sum } from '#shared/pricing/money'
import { priceCart, type Item } from '#shared/pricing/totals'
import type { Place, QuoteInput } from '#shared/schemas/checkout'
import {
  describeCart,
  isShipped,
  readContents,
  type BuyableLine,
  type Purchase,
} from '../cart/contents'
import { findCart, type CartOwner } from '../cart/owner'
import {
  noShippingError,
  shippingOptionsFor,
  type ShippingOption,
} from '../pricing/shipping-options'
import { findTaxAt, findTaxOfSupply, isPlaceKnown, type PlaceTax } from '../pricing/tax-lookup'
import { readSettings, type Settings } from '../settings/settings'

/** A cart's lines and totals for one destination. */
export interface Quote<Line extends Item = BuyableLine> extends ReturnType<typeof priceCart<Line>> {
  shippingOptions: ShippingOption[]
  /** Undefined if nothing in the cart is shipped. */
  chosenShipping?: ShippingOption
  /** The tax cannot be told until the address has this field, so no order can be placed. */
  unknownField: PlaceTax['unknownField']
  taxedAt: Place
  /** How many units the lines hold together. */
  units: number
}

interface PlaceRates extends PlaceTax {
  /** Those that the prices include, if they are to give way to the place's. */
  homeRates?: PlaceTax['rates']
  taxedAt: Place
}

function findShippingOptions(db: Db, settings: Settings, contents: Purchase, place: Place) {
  if (!isShipped(contents)) return []

  const { buyable, discount } = contents
  const items = buyable.filter(line => line.needsShipping)
  const goodsTotal = priceCart(buyable, { discount }).totals.total
  const { weightUnit } = settings
  const options = shippingOptionsFor(db, place, { goodsTotal, items, weightUnit, discount })
  if (options.length === 0) throw noShippingError(db, place)
  return options
}

/** The option that was asked for, or else the cheapest. */
function chooseShipping(options: ShippingOption[], wantedId?: number | null) {
  if (!wantedId || options.length === 0) return options[0]
  const wanted = options.find(option => option.id === wantedId)
  if (!wanted) throw invalid('shipping_method_unknown', 'shippingMethodId')
  return wanted
}

/** A pickup is taxed at the shop, if the settings say enough about where that is. */
export function findTax(db: Db, shop: Settings, place: Place, isPickup = false): PlaceRates {
  const atShop = isPickup && shop.country ? findTaxAt(db, shop) : undefined
  if (atShop && !atShop.unknownField) return { ...atShop, taxedAt: shop }

  const isAbroad = shop.country !== '' && place.country !== shop.country
  const replacesHomeTax = isAbroad && shop.pricesIncludeTax && shop.pricesAbroad === 'net'
  const homeRates = replacesHomeTax ? findTaxAt(db, shop).rates : undefined
  return { ...findTaxOfSupply(db, shop, place), homeRates }
}

function pricePurchase(
  settings: Settings,
  { buyable, discount }: Purchase,
  { rates, homeRates, unknownField, taxedAt }: PlaceRates,
  chosenShipping?: ShippingOption,
) {
  const priced = priceCart(buyable, {
    // A free-shipping code is in the options' prices already.
    discount: discount?.kind === 'shipping' ? undefined : discount,
    shipping: buyable.length > 0 ? chosenShipping?.price : 0,
    rates,
    homeRates,
    pricesIncludeTax: settings.pricesIncludeTax,
    taxShipping: settings.taxShipping,
  })

  const units = sum(buyable.map(line => line.quantity))
  return { ...priced, chosenShipping, unknownField, taxedAt, units }
}

/**
 * Prices a cart for a destination. The shopper's quote and the order both come from here, so they
 * can only differ if the shop changed.
 */
export function calculateQuote(db: Db, contents: Purchase, input: QuoteInput): Quote {
  const settings = readSettings(db)
  const shippingOptions = findShippingOptions(db, settings, contents, input)
  const chosenShipping = chooseShipping(shippingOptions, input.shippingMethodId)
  const tax = findTax(db, settings, input, chosenShipping?.pickup)

  return { ...pricePurchase(settings, contents, tax, chosenShipping), shippingOptions }
}

/** Prices goods that are handed over at the shop's own place. */
export function calculateCounterQuote(db: Db, contents: Purchase): Quote {
  const settings = readSettings(db)
  if (!isPlaceKnown(db, settings)) throw conflict('shop_place_unknown')

  const tax = findTax(db, settings, settings)
  return { ...pricePurchase(settings, contents, tax), shippingOptions: [] }
}

export function describeQuote(quote: Quote<Item>) {
  return {
    shippingMethodId: quote.chosenShipping?.id ?? null,
    shippingMethods: quote.shippingOptions,
    totals: quote.totals,
    taxes: quote.taxes,
    unknownField: quote.unknownField,
    /** Abroad, they may differ from the cart's. */
    unitPrices: quote.lines.map(({ variantId = null, unitPrice }) => ({ variantId, unitPrice })),
    units: quote.units,
  }
}

export function showQuote(db: Db, owner: CartOwner, input: QuoteInput) {
  const cart = findCart(db, owner)
  const contents = readContents(db, cart)
  const quote = calculateQuote(db, contents, input)
  return { ...describeQuote(quote), cart: describeCart(contents) }
}
