import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { discounts, orderLines } from '#db/schema'
import { conflict } from '#platform/errors'
import { formatMoney } from '#shared/format'
import { canChangeLines } from '#shared/orders'
import type { LinesInput, LinesQuoteInput } from '#shared/schemas/desk'
import type { Actor } from '../activity/log'
import type { BuyableLine } from '../cart/contents'
import { readItems } from '../cart/items'
import { moveStock, type StockCause } from '../catalog/stock'
import { calculateQuote, describeQuote, type Quote } from '../checkout/quote'
import {
  assertTaxIsKnown,
  assertTotalIs,
  pricedValuesOf,
  takeStock,
} from '../checkout/quote-to-order'
import { addLines } from '../orders/create'
import { findInvoice } from '../orders/documents'
import { addOrderEvent, logOrderActivity } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import {
  assertAsSeen,
  assertNotImported,
  getOrder,
  linesOf,
  updateOrder,
  type Order,
} from '../orders/queries'
import { indexOrder } from '../orders/search'
import { lineLabel } from '../orders/show'
import { assertNotAwaitingCard, recordPayment, updateFulfilment } from '../orders/status'
import { applyDiscount, itemsProblem, releaseDiscountUse } from '../pricing/discount-codes'
import { readSettings } from '../settings/settings'

function assertChangeable(db: Db, order: Order) {
  assertNotImported(order)
  const { number } = order
  if (order.fulfilmentStatus === 'cancelled') throw conflict('order_cancelled', { number })
  assertNotAwaitingCard(order)

  // A shipment that is undone leaves its invoice behind.
  if (!canChangeLines(order) || findInvoice(db, order.id))
    throw conflict('order_invoiced', { number })
}

/** The units of each variant that the order has taken from stock. */
function heldBy(db: Db, order: Order) {
  const held = new Map<number, number>()
  for (const { variantId, taken } of linesOf(db, order.id)) {
    if (variantId) held.set(variantId, taken)
  }
  return held
}

/** The order's code has been accepted, so its dates and uses no longer matter. Its items do. */
function findOwnDiscount(db: Db, order: Order, buyable: BuyableLine[]) {
  if (!order.discountId) return undefined

  const stored = db.select().from(discounts).where(eq(discounts.id, order.discountId)).get()
  if (!stored) return undefined

  const discount = applyDiscount(db, stored, buyable)
  return itemsProblem(discount, buyable) ? undefined : discount
}

/** At today's prices. Without another choice, it keeps its shipping method if that still fits. */
function quoteFor(db: Db, order: Order, input: LinesQuoteInput) {
  assertChangeable(db, order)

  const buyable = readItems(db, input.items, heldBy(db, order))
  const discount = findOwnDiscount(db, order, buyable)
  const purchase = { buyable, discount }

  const { shippingOptions } = calculateQuote(db, purchase, order.address)
  const ownMethod = shippingOptions.find(option => option.name === order.shippingMethod)
  const shippingMethodId = input.shippingMethodId ?? ownMethod?.id

  const quote = calculateQuote(db, purchase, { ...order.address, shippingMethodId })
  return { quote, discount }
}

export function showLinesQuote(db: Db, id: number, input: LinesQuoteInput) {
  return describeQuote(quoteFor(db, getOrder(db, id), input).quote)
}

/** Stock moves by the difference between the old lines and the new. */
function replaceLines(db: Db, actor: Actor, order: Order, quote: Quote) {
  const cause: StockCause = { reason: 'sale', note: `#${order.number}`, actor: actor.name }
  const held = heldBy(db, order)
  const lines = takeStock(db, quote, cause, held)

  const keptIds = new Set(lines.map(line => line.variantId))
  const allBack = Array.from(held, ([variantId, change]) => ({ variantId, change }))
  const dropped = allBack.filter(move => !keptIds.has(move.variantId))
  moveStock(db, dropped, { ...cause, reason: 'cancelled' })

  db.delete(orderLines).where(eq(orderLines.orderId, order.id)).run()
  addLines(db, order.id, lines)
}

function linesText(db: Db, order: Order) {
  const labels = linesOf(db, order.id).map(lineLabel)
  const total = formatMoney(order.total, order.currency, 'en')
  return [...labels, order.shippingMethod, total].filter(Boolean).join('\n')
}

/** Replaces the lines of an order that is neither paid nor shipped, and tells its buyer. */
export function changeLines(db: Db, actor: Actor, id: number, input: LinesInput): { id: number } {
  return write(db, () => {
    const before = getOrder(db, id)
    assertAsSeen(before, input.version)

    const settings = readSettings(db)
    const { quote, discount } = quoteFor(db, before, input)
    assertTaxIsKnown(quote)
    assertTotalIs(input.expectedTotal, quote, settings)

    const oldValue = linesText(db, before)
    replaceLines(db, actor, before, quote)
    if (before.discountId && !discount) releaseDiscountUse(db, before.discountId)

    const values = pricedValuesOf(quote, settings, discount)
    const order = updateOrder(db, id, { ...values, taxAtNewAddress: null })
    updateFulfilment(db, order)
    indexOrder(db, order)

    const newValue = linesText(db, order)
    addOrderEvent(db, id, { kind: 'lines_changed', oldValue, newValue, actor: actor.name })
    if (order.total === 0) recordPayment(db, order)

    mailBuyer(db, 'changed', order)
    logOrderActivity(db, actor, 'updated', order, ['lines'])
    return { id }
  })
}
