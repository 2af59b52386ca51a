import type { Db } from '#db/client'
import { invalid } from '#platform/errors'
import { sum } from '#shared/money'
import { priceCart } from '#shared/pricing'
import type { QuoteInput } from '#shared/schemas/checkout'
import { describeCart, readContents, type CartContents, type CartLine } from '../cart/contents'
import { findCart, type CartOwner } from '../cart/owner'
import { shippingOptionsFor, type ShippingOption } from '../pricing/shipping'
import { taxRateFor } from '../pricing/taxes'
import { readSettings } from '../settings/settings'

/** A cart's lines and totals for one destination. */
export interface Quote extends ReturnType<typeof priceCart<CartLine>> {
  shippingOptions: ShippingOption[]
  chosenShipping: ShippingOption
  taxRate: number
  /** How many units the lines hold together. */
  units: number
}

/** The option that was asked for, or else the cheapest. */
function chooseShipping(options: ShippingOption[], wantedId?: number) {
  const [cheapest] = options
  if (!cheapest) throw invalid('no_shipping', 'country')
  if (!wantedId) return cheapest

  const wanted = options.find(option => option.id === wantedId)
  if (!wanted) throw invalid('shipping_method_unknown', 'shippingMethodId')
  return wanted
}

/**
 * Prices a cart for a destination. The shopper's quote and the order both come from here, so they
 * can only differ if the shop changed.
 */
export function calculateQuote(db: Db, contents: CartContents, input: QuoteInput): Quote {
  const { buyable, discount } = contents

  const goodsTotal = priceCart(buyable, { discount }).totals.total
  const shippingOptions = shippingOptionsFor(db, { country: input.country, goodsTotal, discount })
  const chosenShipping = chooseShipping(shippingOptions, input.shippingMethodId)
  const shipping = buyable.length > 0 ? chosenShipping.price : 0

  const { pricesIncludeTax, taxShipping } = readSettings(db)
  const taxRate = taxRateFor(db, input)

  const priced = priceCart(buyable, { discount, shipping, taxRate, pricesIncludeTax, taxShipping })
  const units = sum(buyable.map(line => line.quantity))
  return { ...priced, shippingOptions, chosenShipping, taxRate, units }
}

export function showQuote(db: Db, owner: CartOwner, input: QuoteInput) {
  const cart = findCart(db, owner)
  const contents = readContents(db, cart)
  const quote = calculateQuote(db, contents, input)

  return {
    shippingMethodId: quote.chosenShipping.id,
    shippingMethods: quote.shippingOptions,
    totals: quote.totals,
    units: quote.units,
    cart: describeCart(contents),
  }
}
