import { write, type Db } from '#db/client'
import { conflict, invalid, ShopError } from '#platform/errors'
import { now } from '#platform/time'
import { fullName } from '#shared/catalog/products'
import type { Language } from '#shared/texts/preferences'
import { POSTAL_FIELDS, type OrderInput } from '#shared/schemas/checkout'
import { saveAddress } from '../people/users/queries'
import { emptyCart } from '../cart/changes'
import { isOnlyDownloads, readContents, type CartContents, type CartLine } from '../cart/contents'
import { findCart, type Cart, type CartOwner } from '../cart/owner'
import { createCardPayment } from '../orders/card-payments'
import { createOrder, nextOrderNumber, type NewOrder } from '../orders/create'
import { announceOrder } from '../orders/mails'
import type { Order } from '../orders/queries'
import { payWithGiftCards } from '../orders/paying/receive'
import { countDiscountUse, isUsedBy } from '../pricing/discount-codes'
import { readSettings, type Settings } from '../settings/settings'
import { needsDownloadConsent, offeredManualMethods } from './options'
import { calculateQuote, dueAfterGiftCards, type Quote } from './quote'
import {
  assertTaxIsKnown,
  dueChanged,
  pricedValuesOf,
  takeStock,
  usesTestGiftCard,
} from './quote-to-order'
import { awaitsCard } from '#shared/orders/order'
import type { VatProof } from '#shared/pricing/tax'
import { describeGiftCard } from '../gift-cards/cards'
import { assertNotPaused } from '../pause/pause'
import { askToJoin } from '../newsletter/consent'

export interface OrderRequest extends OrderInput {
  idempotencyKey?: string
  language: Language
  formatCountry?: string
  cardsOffered?: boolean
  cardsInTestMode?: boolean
  vatProof?: VatProof
}

/** Everything that an order is made from. */
interface Checkout {
  request: OrderRequest
  cart: Cart
  contents: CartContents
  quote: Quote
  settings: Settings
}

function readCheckout(db: Db, cart: Cart, request: OrderRequest): Checkout {
  const { address, shippingMethodId } = request
  const contents = readContents(db, cart)
  const quote = calculateQuote(db, contents, { ...address, shippingMethodId }, request.vatProof)
  return { request, cart, contents, quote, settings: readSettings(db) }
}

function outOfStock(line: CartLine, { totals }: Quote) {
  const values = { name: fullName(line.name, line.title), left: line.maxQuantity }
  return conflict('out_of_stock', values, { data: { totals } })
}

/** Refuses an order that is not the one the shopper agreed to, with the most useful reason. */
function assertAsAgreed({ request, contents, quote, settings }: Checkout) {
  const { totals, units } = quote
  const shortLine = contents.lines.find(
    ({ problem }) => problem === 'sold_out' || problem === 'short',
  )

  const unanswered = contents.lines.find(line => line.problem === 'unanswered')
  if (unanswered) throw conflict('answers_outdated', { name: unanswered.name })

  if (units === 0) {
    const lineToName = shortLine ?? contents.lines[0]
    throw lineToName ? outOfStock(lineToName, quote) : conflict('cart_empty')
  }

  const unitsConfirmed = request.expectedUnits === units
  const unitsAgree = unitsConfirmed || request.expectedUnits === undefined
  if (unitsAgree && request.expectedTotal === totals.total) return

  // If the units are as expected, the short line was already left out when the shopper agreed.
  if (shortLine && !unitsConfirmed) throw outOfStock(shortLine, quote)

  const total = { amount: totals.total, currency: settings.currency }
  throw conflict('total_changed', { total }, { data: { totals } })
}

/** A request that does not say what was due has at least counted on each of its cards. */
function assertDueAsAgreed(db: Db, { request, contents, quote, settings }: Checkout) {
  const canAllPay = contents.giftCards.every(card => describeGiftCard(db, card).balance > 0)
  const { expectedDue } = request
  const isAsAgreed =
    expectedDue === undefined ? canAllPay : expectedDue === dueAfterGiftCards(quote)
  if (!isAsAgreed) throw dueChanged(quote, settings)
}

/** Nothing is shipped by a method that nobody chose. */
function assertComplete({ request, quote }: Checkout) {
  assertTaxIsKnown(quote)

  const lacksMethod = quote.chosenShipping !== undefined && request.shippingMethodId === null
  if (lacksMethod) throw invalid('shipping_method_unknown', 'shippingMethodId')
}

function assertAddressIsWhole({ request, contents }: Checkout) {
  if (isOnlyDownloads(contents)) return

  const missing = POSTAL_FIELDS.find(field => request.address[field] === '')
  if (!missing) return
  throw new ShopError(
    'invalid',
    'invalid_input',
    {},
    { text: 'address_incomplete', field: `address.${missing}` },
  )
}

function assertDownloadConsent({ request, contents, settings }: Checkout) {
  if (needsDownloadConsent(settings, contents) && !request.downloadConsent) {
    throw invalid('download_consent_missing', 'downloadConsent')
  }
}

/** Only now is a guest's address known. */
function assertCodeIsUnused(db: Db, { request, contents }: Checkout) {
  const { discount } = contents
  if (discount && isUsedBy(db, discount, { email: request.email })) {
    throw conflict('discount_used_by_email', { code: discount.code })
  }
}

/** Null for a card. A request that names no manual method gets the first that is offered. */
function chooseManualMethod(db: Db, request: OrderRequest) {
  if (request.paymentMethod === 'stripe') {
    if (!request.cardsOffered) throw invalid('payment_not_offered', 'paymentMethod')
    return null
  }

  const offered = offeredManualMethods(db)
  const method = request.manualMethod ?? offered[0]
  if (!method || !offered.includes(method)) throw invalid('payment_not_offered', 'paymentMethod')
  return method
}

function toNewOrder(db: Db, { request, cart, contents, quote, settings }: Checkout): NewOrder {
  const goesToStripe = request.paymentMethod === 'stripe' && dueAfterGiftCards(quote) > 0
  const isTestPayment = goesToStripe && request.cardsInTestMode === true

  return {
    ...pricedValuesOf(quote, settings, contents.discount),
    number: nextOrderNumber(db),
    cartId: cart.id,
    idempotencyKey: request.idempotencyKey ?? null,
    userId: cart.userId,
    email: request.email,
    address: request.address,
    billingAddress: request.billingAddress ?? null,
    vatNumber: request.vatNumber,
    note: request.note,
    downloadConsent: request.downloadConsent && needsDownloadConsent(settings, contents),
    language: request.language,
    formatCountry: request.formatCountry ?? '',
    paymentMethod: request.paymentMethod,
    manualMethod: chooseManualMethod(db, request),
    demo: false,
    test: isTestPayment || usesTestGiftCard(quote),
    createdAt: now(),
  }
}

/** A card order is announced once it is paid, and any other at once. */
function startProcessing(db: Db, placed: Order, quote: Quote): Order {
  const order = payWithGiftCards(db, placed, quote.giftCardShares)

  if (awaitsCard(order)) createCardPayment(db, order)
  else announceOrder(db, order)
  return order
}

/**
 * One transaction: prices the cart again, takes the stock and the gift cards' money, counts the
 * discount, copies it all onto an order and empties the cart.
 */
export function placeOrder(db: Db, owner: CartOwner, request: OrderRequest): Order {
  return write(db, () => {
    assertNotPaused(db)
    const cart = findCart(db, owner)
    if (!cart) throw conflict('cart_empty')

    const checkout = readCheckout(db, cart, request)
    assertComplete(checkout)
    assertAsAgreed(checkout)
    assertAddressIsWhole(checkout)
    assertDownloadConsent(checkout)
    assertDueAsAgreed(db, checkout)
    assertCodeIsUnused(db, checkout)

    const values = toNewOrder(db, checkout)
    const lines = takeStock(db, checkout.quote, { reason: 'sale', note: `#${values.number}` })
    const order = createOrder(db, values, lines)

    if (order.discountId) countDiscountUse(db, order.discountId)
    const savesAddress = request.saveAddress && !isOnlyDownloads(checkout.contents)
    if (cart.userId && savesAddress) saveAddress(db, cart.userId, request.address)
    emptyCart(db, cart)

    const { email, language } = request
    if (request.newsletter) askToJoin(db, { email, language, source: 'checkout' })

    return startProcessing(db, order, checkout.quote)
  })
}
