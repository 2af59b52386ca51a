import { write, type Db } from '#db/client'
import { now } from '#platform/time'
import type { Language } from '#shared/texts/preferences'
import type { Address } from '#shared/schemas/checkout'
import type { NewOrderInput, StaffQuoteInput } from '#shared/schemas/order-entry'
import { findUserByEmail } from '../people/users/queries'
import type { Actor } from '../activity/log'
import type { BuyableLine } from '../cart/contents'
import { readItem } from '../cart/items'
import type { StockCause } from '../catalog/stock'
import { calculateCounterQuote, calculateQuote, describeQuote } from '../checkout/quote'
import {
  assertTaxIsKnown,
  assertTotalIs,
  pricedValuesOf,
  takeStock,
} from '../checkout/quote-to-order'
import { findLatestOrder } from '../people/customers/records'
import { recordShipment } from '../orders/fulfilment/ship'
import { createOrder, nextOrderNumber, type NewOrder } from '../orders/create'
import { logOrderActivity } from '../orders/history'
import { announceOrder, mailBuyer } from '../orders/mails'
import type { Order } from '../orders/queries'
import { recordPayment } from '../orders/status'
import { assertCodeIsValid, checkDiscountCode, countDiscountUse } from '../pricing/discount-codes'
import { readSettings } from '../settings/settings'

// An order that staff enter: one to be delivered, or goods that are handed over at once.

function findDiscount(db: Db, code: string, buyable: BuyableLine[], email?: string) {
  if (code === '') return undefined

  const checkedCode = checkDiscountCode(db, code, buyable, { email })
  assertCodeIsValid(db, checkedCode, 'discountCode')
  return checkedCode.discount
}

function quoteFor(db: Db, input: StaffQuoteInput, email?: string) {
  const { items, address, shippingMethodId, discountCode } = input
  const buyable = items.map((item, index) => readItem(db, item, index))
  const discount = findDiscount(db, discountCode, buyable, email)
  const purchase = { buyable, discount }

  if (!address) return { quote: calculateCounterQuote(db, purchase), discount }

  // A pickup is often the cheapest, and is not what a caller who gives an address wants.
  const { shippingOptions } = calculateQuote(db, purchase, address)
  const methodId = shippingMethodId ?? shippingOptions.find(option => !option.pickup)?.id
  const quote = calculateQuote(db, purchase, { ...address, shippingMethodId: methodId })
  return { quote, discount }
}

export function showStaffQuote(db: Db, input: StaffQuoteInput) {
  return describeQuote(quoteFor(db, input).quote)
}

function nameOnly(name: string): Address {
  return { name, line1: '', line2: '', city: '', region: '', postalCode: '', country: '' }
}

/** Anyone can register any address, so only an account that has proved it gets the order. */
function buyerValuesOf(db: Db, input: NewOrderInput, staffLanguage: Language) {
  const account = findUserByEmail(db, input.email)
  const latest = input.email ? findLatestOrder(db, input.email) : undefined

  return {
    userId: account?.emailVerified ? account.id : null,
    email: input.email,
    address: input.address ?? nameOnly(input.name),
    billingAddress: null,
    vatNumber: '',
    language: account?.language ?? latest?.language ?? staffLanguage,
    formatCountry: latest?.formatCountry ?? readSettings(db).country,
  }
}

function startProcessing(db: Db, actor: Actor, placed: Order, input: NewOrderInput) {
  const details = { actor: actor.name }
  const isPaid = input.paid || placed.total === 0
  const order = isPaid ? recordPayment(db, placed, details) : placed

  if (input.address) {
    announceOrder(db, order)
  } else {
    recordShipment(db, order, {}, details)
    mailBuyer(db, 'confirmation', order)
  }
}

/** Priced and taken from stock as a shopper's order is, in one transaction. */
export function placeStaffOrder(
  db: Db,
  actor: Actor,
  input: NewOrderInput,
  staffLanguage: Language,
): { id: number; number: number } {
  return write(db, () => {
    const settings = readSettings(db)
    const { quote, discount } = quoteFor(db, input, input.email)
    assertTaxIsKnown(quote)
    assertTotalIs(input.expectedTotal, quote, settings)

    const values: NewOrder = {
      ...pricedValuesOf(quote, settings, discount),
      ...buyerValuesOf(db, input, staffLanguage),
      number: nextOrderNumber(db),
      cartId: null,
      idempotencyKey: null,
      note: input.note,
      paymentMethod: 'manual',
      manualMethod: input.manualMethod,
      demo: false,
      test: false,
      createdAt: now(),
    }
    const cause: StockCause = { reason: 'sale', note: `#${values.number}`, actor: actor.name }
    const lines = takeStock(db, quote, cause)
    const order = createOrder(db, values, lines, actor.name)

    if (discount) countDiscountUse(db, discount.id)
    startProcessing(db, actor, order, input)
    logOrderActivity(db, actor, 'created', order)
    return { id: order.id, number: order.number }
  })
}
