import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { orderLines } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { fullName } from '#shared/catalog/products'
import { formatMoney } from '#shared/texts/format'
import { canChangeLines, isOneOfAKind } from '#shared/orders/order'
import type { LinesInput, LinesQuoteInput } from '#shared/schemas/order-entry'
import type { Actor } from '../activity/log'
import { readItem } from '../cart/items'
import { moveStock, type StockCause } from '../catalog/stock'
import { describeQuote, payableByGiftCards } from '../checkout/quote'
import { assertTaxIsKnown, assertTotalIs, quotedValuesOf } from '../checkout/quote-to-order'
import { addLines } from '../orders/create'
import { findInvoice } from '../orders/accounting/documents'
import { addOrderEvent, logOrderActivity } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import {
  assertAsSeen,
  assertNotImported,
  getOrder,
  linesOf,
  updateOrder,
  type Order,
  type OrderLine,
} from '../orders/queries'
import { indexOrder } from '../orders/search'
import { lineText } from '../orders/show'
import { assertNotAwaitingCard, updateFulfilment } from '../orders/status'
import { releaseDiscountUse } from '../pricing/discount-codes'
import { readSettings } from '../settings/settings'
import {
  addedItem,
  discountFor,
  keptItem,
  repriceOrder,
  type OrderItem,
  type OrderQuote,
} from './reprice'
import { heldFromGiftCards, releaseGiftCards } from '../orders/paying/back-to-gift-cards'
import { paidSharesOf } from '../orders/paying/ledger'
import { settleIfCovered, updateOverpaidReminder } from '../orders/paying/receive'

function assertChangeable(db: Db, order: Order) {
  assertNotImported(order)

  const { number } = order
  if (order.fulfilmentStatus === 'cancelled') throw conflict('order_cancelled', { number })
  assertNotAwaitingCard(order)

  // A shipment that is undone leaves its invoice behind.
  if (!canChangeLines(order) || findInvoice(db, order.id))
    throw conflict('order_invoiced', { number })
}

/** Only units that the order does not have yet must be on sale and in stock. */
function itemsWithProduct(db: Db, order: Order, { items }: LinesQuoteInput): OrderItem[] {
  const lines = linesOf(db, order.id).filter(line => !isOneOfAKind(line))

  return items.map((item, index) => {
    const line = lines.find(({ variantId }) => variantId === item.variantId)
    const field = `items.${index}.quantity`
    if (!line) return addedItem(db, order, readItem(db, item, field))

    if (item.quantity > line.quantity) readItem(db, item, field, line.quantity)
    return keptItem(db, line, item.quantity)
  })
}

function itemsWithoutProduct(db: Db, order: Order, input: LinesQuoteInput): OrderItem[] {
  const lines = linesOf(db, order.id).filter(isOneOfAKind)

  const items = lines.map(line => {
    const named = input.linesWithoutProduct.find(({ id }) => id === line.id)
    const quantity = named?.quantity ?? line.quantity
    if (quantity > line.quantity) {
      throw conflict('not_on_sale', { name: fullName(line.name, line.title) })
    }
    return keptItem(db, line, quantity)
  })
  return items.filter(item => item.quantity > 0)
}

function quoteFor(db: Db, order: Order, input: LinesQuoteInput) {
  assertChangeable(db, order)

  const items = [...itemsWithoutProduct(db, order, input), ...itemsWithProduct(db, order, input)]
  if (items.length === 0) throw invalid('order_needs_items', 'items')

  const { shippingMethodId } = input
  return repriceOrder(db, order, { items, place: order.address, shippingMethodId })
}

export function showLinesQuote(db: Db, id: number, input: LinesQuoteInput) {
  const order = getOrder(db, id)
  const quote = quoteFor(db, order, input)
  const due = Math.max(0, quote.totals.total - order.paid)
  return { ...describeQuote(quote), payments: paidSharesOf(db, order), due }
}

/** Moves the stock by the difference in a line's units. Returns how many the line then holds. */
function followQuantity(db: Db, item: OrderItem, cause: StockCause) {
  const { variantId, quantity, taken, was } = item
  const added = quantity - (was?.quantity ?? 0)
  const change = Math.min(-added, taken)
  if (!variantId || change === 0) return Math.min(taken, quantity)

  const reason = change > 0 ? 'cancelled' : 'sale'
  const countedIds = moveStock(db, [{ variantId, change }], { ...cause, reason })
  return countedIds.has(variantId) ? taken - change : 0
}

function replaceLines(db: Db, actor: Actor, order: Order, quote: OrderQuote) {
  const cause: StockCause = { reason: 'sale', note: `#${order.number}`, actor: actor.name }

  const isKept = (line: OrderLine) => quote.lines.some(item => item.was?.id === line.id)
  const dropped = linesOf(db, order.id).filter(line => !isKept(line))
  for (const line of dropped) followQuantity(db, keptItem(db, line, 0), cause)

  db.delete(orderLines).where(eq(orderLines.orderId, order.id)).run()
  for (const line of quote.lines) {
    const taken = followQuantity(db, line, cause)
    addLines(db, order.id, [{ ...line, taken }])
  }
}

/** Makes an order that has no invoice what a quote says, and returns the changed order. */
export function applyQuote(db: Db, actor: Actor, order: Order, quote: OrderQuote): Order {
  replaceLines(db, actor, order, quote)
  const changed = updateOrder(db, order.id, { ...quotedValuesOf(quote), taxAtNewAddress: null })
  indexOrder(db, changed)

  const surplus = heldFromGiftCards(db, order.id) - payableByGiftCards(changed.total, quote.lines)
  return surplus > 0 ? releaseGiftCards(db, changed, surplus, actor.name) : changed
}

/** After a change, what has been paid may cover the order, or more. */
export function settleChanged(db: Db, actor: Actor, order: Order): Order {
  updateOverpaidReminder(db, order)
  return settleIfCovered(db, order, { actor: actor.name })
}

function dropDiscount(db: Db, order: Order) {
  if (order.discountId) releaseDiscountUse(db, order.discountId)
  updateOrder(db, order.id, { discountId: null, discountCode: null, discountTerms: null })
}

function linesText(db: Db, order: Order) {
  const labels = linesOf(db, order.id).map(lineText)
  const total = formatMoney(order.total, order.currency, 'en')
  return [...labels, order.shippingMethod, total].filter(Boolean).join('\n')
}

/** Changes the lines of an order that is neither paid nor shipped, and tells its buyer. */
export function changeLines(db: Db, actor: Actor, id: number, input: LinesInput): { id: number } {
  return write(db, () => {
    const before = getOrder(db, id)
    assertAsSeen(before, input.version)

    const quote = quoteFor(db, before, input)
    assertTaxIsKnown(quote)
    assertTotalIs(input.expectedTotal, quote, readSettings(db))

    const discount = discountFor(before, quote.lines)
    const usesCode = discount?.kind === 'shipping' || quote.totals.discount > 0
    if (!usesCode) dropDiscount(db, before)

    // Taking out what a buyer has withdrawn from leaves an order that they want.
    if (quote.units < before.unitsToShip) updateOrder(db, id, { withdrawn: false })

    const oldValue = linesText(db, before)
    const repriced = applyQuote(db, actor, before, quote)
    const order = updateFulfilment(db, repriced)
    const newValue = linesText(db, order)
    addOrderEvent(db, id, { kind: 'lines_changed', oldValue, newValue, actor: actor.name })

    settleChanged(db, actor, order)
    mailBuyer(db, 'changed', order)
    logOrderActivity(db, actor, 'updated', order, ['lines'])
    return { id }
  })
}
