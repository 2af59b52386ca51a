import type { Db } from '#db/client'
import { invalid } from '#platform/errors'
import { sum } from '#shared/money'
import { priceCart } from '#shared/pricing'
import type { Place, QuoteInput } from '#shared/schemas/checkout'
import {
  describeCart,
  isShipped,
  readContents,
  type BuyableLine,
  type CartContents,
} from '../cart/contents'
import { findCart, type CartOwner } from '../cart/owner'
import { shippingOptionsFor, type ShippingOption } from '../pricing/shipping-options'
import { findTaxAt, type PlaceTax } from '../pricing/tax-lookup'
import { readSettings, type Settings } from '../settings/settings'

/** A cart's lines and totals for one destination. */
export interface Quote extends ReturnType<typeof priceCart<BuyableLine>> {
  shippingOptions: ShippingOption[]
  /** Undefined if nothing in the cart is shipped. */
  chosenShipping?: ShippingOption
  /** The tax cannot be told until the address has this field, so no order can be placed. */
  unknownField: PlaceTax['unknownField']
  taxedAt: Place
  /** How many units the lines hold together. */
  units: number
}

function findShippingOptions(db: Db, settings: Settings, contents: CartContents, place: Place) {
  if (!isShipped(contents)) return []

  const { buyable, discount } = contents
  const items = buyable.filter(line => line.needsShipping)
  const goodsTotal = priceCart(buyable, { discount }).totals.total
  const { weightUnit } = settings
  return shippingOptionsFor(db, place, { goodsTotal, items, weightUnit, discount })
}

/** The option that was asked for, or else the cheapest. */
function chooseShipping(options: ShippingOption[], wantedId?: number | null) {
  if (!wantedId || options.length === 0) return options[0]
  const wanted = options.find(option => option.id === wantedId)
  if (!wanted) throw invalid('shipping_method_unknown', 'shippingMethodId')
  return wanted
}

/** A pickup is taxed at the shop, if the settings say enough about where that is. */
function findTax(db: Db, shop: Settings, place: Place, isPickup = false) {
  const atShop = isPickup && shop.country ? findTaxAt(db, shop) : undefined
  if (atShop && !atShop.unknownField) return { ...atShop, homeRates: undefined, taxedAt: shop }

  const isAbroad = shop.country !== '' && place.country !== shop.country
  const replacesHomeTax = isAbroad && shop.pricesIncludeTax && shop.pricesAbroad === 'net'
  const homeRates = replacesHomeTax ? findTaxAt(db, shop).rates : undefined
  return { ...findTaxAt(db, place), homeRates, taxedAt: place }
}

/**
 * Prices a cart for a destination. The shopper's quote and the order both come from here, so they
 * can only differ if the shop changed.
 */
export function calculateQuote(db: Db, contents: CartContents, input: QuoteInput): Quote {
  const { buyable, discount } = contents
  const settings = readSettings(db)

  const shippingOptions = findShippingOptions(db, settings, contents, input)
  const chosenShipping = chooseShipping(shippingOptions, input.shippingMethodId)
  const { rates, homeRates, unknownField, taxedAt } = findTax(
    db,
    settings,
    input,
    chosenShipping?.pickup,
  )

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
  return { ...priced, shippingOptions, chosenShipping, unknownField, taxedAt, units }
}

export function showQuote(db: Db, owner: CartOwner, input: QuoteInput) {
  const cart = findCart(db, owner)
  const contents = readContents(db, cart)
  const quote = calculateQuote(db, contents, input)

  return {
    shippingMethodId: quote.chosenShipping?.id ?? null,
    shippingMethods: quote.shippingOptions,
    totals: quote.totals,
    taxes: quote.taxes,
    unknownField: quote.unknownField,
    /** Abroad, they may differ from the cart's. */
    unitPrices: quote.lines.map(({ variantId, unitPrice }) => ({ variantId, unitPrice })),
    units: quote.units,
    cart: describeCart(contents),
  }
}
