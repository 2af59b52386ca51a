import type { Db } from '#db/client'
import { now } from '#platform/time'
import type { Language } from '#shared/texts/preferences'
import type { Address } from '#shared/schemas/checkout'
import type { NewOrderInput, StaffQuoteInput } from '#shared/schemas/order-entry'
import { findUserByEmail } from '../people/users/queries'
import type { Actor } from '../activity/log'
import type { BuyableLine, Purchase } from '../cart/contents'
import type { StockCause } from '../catalog/stock'
import {
  calculateCounterQuote,
  calculateQuote,
  describeQuote,
  dueAfterGiftCards,
} from '../checkout/quote'
import {
  assertTaxIsKnown,
  assertTotalIs,
  dueChanged,
  usesTestGiftCard,
  pricedValuesOf,
  takeStock,
} from '../checkout/quote-to-order'
import { findLatestOrder } from '../people/customers/records'
import { recordShipment } from '../orders/fulfilment/ship'
import { createOrder, nextOrderNumber, type NewOrder } from '../orders/create'
import { addOrderEvent, logOrderActivity } from '../orders/history'
import { announceOrder, mailBuyer } from '../orders/mails'
import type { Order } from '../orders/queries'
import { payWithGiftCards, recordPayment } from '../orders/paying/receive'
import { assertCodeIsValid, checkDiscountCode, countDiscountUse } from '../pricing/discount-codes'
import { readSettings } from '../settings/settings'
import type { Config } from '#platform/config'
import { writeOnce, type RequestKey } from '#platform/idempotency'
import type { VatProof } from '#shared/pricing/tax'
import { checkBusiness, type Buyer } from '../checkout/businesses'
import { checkVatNumber } from '../checkout/vat-number'
import { getUsableGiftCard } from '../gift-cards/cards'
import { invalid } from '#platform/errors'
import {
  customLinesOf,
  describeOwnPrices,
  ownDiscountOf,
  readPricedItem,
  type StaffLine,
} from './own-prices'

// An order that staff enter: one to be delivered, or goods that are handed over at once.

interface StaffOrderRequest extends NewOrderInput {
  staffLanguage: Language
}

function findDiscount(db: Db, code: string, buyable: BuyableLine[], email?: string) {
  if (code === '') return undefined

  const checkedCode = checkDiscountCode(db, code, buyable, { email })
  assertCodeIsValid(db, checkedCode, 'discountCode')
  return checkedCode.discount
}

/** A code that is typed twice is one card. */
function findGiftCards(db: Db, codes: string[]) {
  const cards = codes.map(code => getUsableGiftCard(db, code, 'giftCardCodes'))
  return cards.filter((card, index) => cards.findIndex(({ id }) => id === card.id) === index)
}

function quoteFor(db: Db, input: StaffQuoteInput & { email?: string }, proof?: VatProof) {
  const { items, address, shippingMethodId, discountCode, email } = input
  const products = items.map((item, index) => readPricedItem(db, item, index))
  const buyable = [...products, ...customLinesOf(input)]
  if (buyable.length === 0) throw invalid('order_needs_items', 'items')

  const discount = findDiscount(db, discountCode, products, email)
  const purchase: Purchase<StaffLine> = {
    buyable,
    discount: ownDiscountOf(input) ?? discount,
    giftCards: findGiftCards(db, input.giftCardCodes),
    shippingPrice: input.shippingPrice,
  }

  if (!address) return { quote: calculateCounterQuote(db, purchase), discount }

  // A pickup is often the cheapest, and is not what a caller who gives an address wants.
  const { shippingOptions } = calculateQuote(db, purchase, address)
  const methodId = shippingMethodId ?? shippingOptions.find(option => !option.pickup)?.id
  const quote = calculateQuote(db, purchase, { ...address, shippingMethodId: methodId }, proof)
  return { quote, discount }
}

function buyerOf(db: Db, { vatNumber, address }: StaffQuoteInput): Buyer {
  return { vatNumber, country: address?.country ?? readSettings(db).country }
}

export async function showStaffQuote(db: Db, config: Config, input: StaffQuoteInput) {
  const business = await checkBusiness(db, config, buyerOf(db, input), 'quote')
  const { quote } = quoteFor(db, input, business?.proof)
  return describeQuote(quote, business)
}

function nameOnly(name: string): Address {
  return { name, line1: '', line2: '', city: '', region: '', postalCode: '', country: '' }
}

/** Anyone can register any address, so only an account that has proved it gets the order. */
function buyerValuesOf(db: Db, input: StaffOrderRequest) {
  const account = findUserByEmail(db, input.email)
  const latest = input.email ? findLatestOrder(db, input.email) : undefined

  return {
    userId: account?.emailVerified ? account.id : null,
    email: input.email,
    address: input.address ?? nameOnly(input.name),
    billingAddress: null,
    vatNumber: input.vatNumber,
    language: account?.language ?? latest?.language ?? input.staffLanguage,
    formatCountry: latest?.formatCountry ?? readSettings(db).country,
  }
}

function startProcessing(db: Db, actor: Actor, placed: Order, input: NewOrderInput) {
  const details = { actor: actor.name }
  const isPaidNow = input.paid && placed.paymentStatus === 'unpaid'
  const order = isPaidNow ? recordPayment(db, placed, details) : placed

  if (input.address) {
    announceOrder(db, order)
    return
  }

  if (order.unitsToShip > 0) recordShipment(db, order, {}, details)
  mailBuyer(db, 'confirmation', order)
}

/** Priced and taken from stock as a shopper's order is. Call it inside a transaction. */
function place(db: Db, actor: Actor, input: StaffOrderRequest, proof?: VatProof) {
  const settings = readSettings(db)
  const { quote, discount } = quoteFor(db, input, proof)
  assertTaxIsKnown(quote)
  assertTotalIs(input.expectedTotal, quote, settings)

  const due = dueAfterGiftCards(quote)
  if ((input.expectedDue ?? due) !== due) throw dueChanged(quote, settings)

  const ownDiscount = ownDiscountOf(input)
  const ownPrices = describeOwnPrices(db, input, settings.currency)
  const values: NewOrder = {
    ...pricedValuesOf(quote, settings, discount),
    ...buyerValuesOf(db, input),
    number: nextOrderNumber(db),
    cartId: null,
    idempotencyKey: null,
    note: input.note,
    paymentMethod: 'manual',
    manualMethod: input.manualMethod,
    demo: false,
    test: usesTestGiftCard(quote),
    createdAt: now(),
  }
  if (ownDiscount) values.discountTerms = ownDiscount

  const cause: StockCause = { reason: 'sale', note: `#${values.number}`, actor: actor.name }
  const lines = takeStock(db, quote, cause)
  const created = createOrder(db, values, lines, actor.name)
  if (ownPrices.length > 0) {
    addOrderEvent(db, created.id, {
      kind: 'own_prices',
      note: ownPrices.join('\n'),
      actor: actor.name,
    })
  }
  const order = payWithGiftCards(db, created, quote.giftCardShares, actor.name)

  if (discount) countDiscountUse(db, discount.id)
  startProcessing(db, actor, order, input)
  logOrderActivity(db, actor, 'created', order, ownPrices)
  return { id: order.id, number: order.number }
}

export async function placeStaffOrder(
  db: Db,
  config: Config,
  actor: Actor,
  request: StaffOrderRequest,
  key?: RequestKey,
): Promise<{ id: number; number: number }> {
  const buyer = buyerOf(db, request)
  const vatNumber = await checkVatNumber(request.vatNumber, buyer.country)
  const business = await checkBusiness(db, config, buyer, 'order')

  return writeOnce(db, key, () => place(db, actor, { ...request, vatNumber }, business?.proof))
}
