import type { Db } from '#db/client'
import { conflict, invalid } from '#platform/errors'
import { sum } from '#shared/pricing/money'
import { priceCart, subtotalOf, withoutGiftCards, type Item } from '#shared/pricing/totals'
import type { Place, QuoteInput } from '#shared/schemas/checkout'
import {
  isShipped,
  readContents,
  type BuyableLine,
  type Purchase,
  type PurchaseItem,
} from '../cart/contents'
import { describeCart } from '../cart/describe'
import { findCart, type CartOwner } from '../cart/owner'
import {
  noShippingError,
  shippingOptionsFor,
  type ShippingOption,
} from '../pricing/shipping-options'
import { isPlaceKnown, type PlaceTax } from '../pricing/tax-lookup'
import { readSettings, type Settings } from '../settings/settings'
import { LIMITS } from '#shared/limits'
import type { PaymentShare } from '#shared/orders/payment-names'
import type { VatProof } from '#shared/pricing/tax'
import { sharesOf, sumOfShares, type GiftCardShare } from '../gift-cards/shares'
import type { BusinessCheck } from './businesses'
import { findTax, type PlaceRates } from './quote-tax'

/** A cart's lines and totals for one destination. */
export interface Quote<Line extends Item = BuyableLine> extends ReturnType<typeof priceCart<Line>> {
  shippingOptions: ShippingOption[]
  /** Undefined if nothing in the cart is shipped. */
  chosenShipping?: ShippingOption
  /** The tax cannot be told until the address has this field, so no order can be placed. */
  unknownField: PlaceTax['unknownField']
  taxedAt: Place
  /** Set if it is free of VAT, as a supply to a business. */
  vatProof: VatProof | null
  /** How many units the lines hold together. */
  units: number
  giftCardShares: GiftCardShare[]
}

function findShippingOptions(db: Db, settings: Settings, contents: Purchase, place: Place) {
  if (!isShipped(contents)) return []

  const { buyable, discount } = contents
  const items = buyable.filter(line => line.needsShipping)
  const goodsTotal = priceCart(withoutGiftCards(buyable), { discount }).totals.total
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

/** All that an order's gift cards may pay: its total, but for the gift cards that it buys. */
export function payableByGiftCards(total: number, lines: Item[]): number {
  return total - subtotalOf(lines.filter(line => line.giftCard))
}

/** They are all issued in one transaction. */
export function assertFewGiftCards(lines: Item[]): void {
  const max = LIMITS.giftCardsBought
  const units = sum(lines.filter(line => line.giftCard).map(line => line.quantity))
  if (units > max) throw conflict('too_many_gift_cards', { max }, { text: 'too_many_bought' })
}

export function dueAfterGiftCards({ totals, giftCardShares }: Quote<Item>): number {
  return totals.total - sumOfShares(giftCardShares)
}

function pricePurchase<Line extends PurchaseItem>(
  db: Db,
  { buyable, discount, giftCards }: Purchase<Line>,
  { rates, homeRates, ...place }: PlaceRates,
  chosenShipping?: ShippingOption,
) {
  assertFewGiftCards(buyable)

  const settings = readSettings(db)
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
  const payable = payableByGiftCards(priced.totals.total, buyable)
  const giftCardShares = sharesOf(db, giftCards, payable)
  return { ...priced, ...place, chosenShipping, units, giftCardShares }
}

/**
 * Prices a cart for a destination. The shopper's quote and the order both come from here, so they
 * can only differ if the shop changed.
 */
export function calculateQuote<Line extends PurchaseItem>(
  db: Db,
  contents: Purchase<Line>,
  input: QuoteInput,
  proof?: VatProof,
): Quote<Line> {
  const settings = readSettings(db)
  const shippingOptions = findShippingOptions(db, settings, contents, input)
  const method = chooseShipping(shippingOptions, input.shippingMethodId)
  const chosenShipping = method && { ...method, price: contents.shippingPrice ?? method.price }
  const tax = findTax(db, settings, input, { chosenShipping, proof })

  return { ...pricePurchase(db, contents, tax, chosenShipping), shippingOptions }
}

/** Prices goods that are handed over at the shop's own place. */
export function calculateCounterQuote<Line extends PurchaseItem>(
  db: Db,
  contents: Purchase<Line>,
): Quote<Line> {
  const settings = readSettings(db)
  if (!isPlaceKnown(db, settings)) throw conflict('shop_place_unknown')

  const tax = findTax(db, settings, settings)
  return { ...pricePurchase(db, contents, tax), shippingOptions: [] }
}

/** Null where a VAT number makes no difference, as for a pickup. */
function vatStatusOf({ vatProof, chosenShipping }: Quote<Item>, business?: BusinessCheck) {
  if (vatProof) return 'exempt'
  const isDelivered = chosenShipping !== undefined && !chosenShipping.pickup
  return isDelivered && business ? business.status : null
}

function describeShare({ card, amount }: GiftCardShare): PaymentShare {
  return { method: 'gift_card', detail: card.lastFour, amount }
}

export function describeQuote(quote: Quote<Item>, business?: BusinessCheck) {
  return {
    shippingMethodId: quote.chosenShipping?.id ?? null,
    shippingMethods: quote.shippingOptions,
    totals: quote.totals,
    /** What each gift card pays of the total. */
    payments: quote.giftCardShares.map(describeShare),
    /** What is left to pay after them. */
    due: dueAfterGiftCards(quote),
    taxes: quote.taxes,
    /** With `invalid` or `unknown`, VIES has not confirmed the VAT number, and VAT is charged. */
    vatStatus: vatStatusOf(quote, business),
    unknownField: quote.unknownField,
    /** Abroad, they may differ from the cart's. */
    unitPrices: quote.lines.map(({ variantId = null, unitPrice }) => ({ variantId, unitPrice })),
    units: quote.units,
  }
}

export function showQuote(db: Db, owner: CartOwner, input: QuoteInput, business?: BusinessCheck) {
  const cart = findCart(db, owner)
  const contents = readContents(db, cart)
  const quote = calculateQuote(db, contents, input, business?.proof)
  return { ...describeQuote(quote, business), cart: describeCart(db, contents) }
}
