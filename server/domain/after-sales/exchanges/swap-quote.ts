import type { Db } from '#db/client'
import { conflict, invalid } from '#platform/errors'
import { fullName } from '#shared/catalog/products'
import { canSwapLines, isOneOfAKind } from '#shared/orders/order'
import {
  quantityIn,
  refundLinesFor,
  subtract,
  totalOf,
  unitsOf,
  type RefundLine,
} from '#shared/orders/refund-lines'
import { sum } from '#shared/pricing/money'
import type { LinesQuoteInput } from '#shared/schemas/order-entry'
import type { BuyableLine } from '../../cart/contents'
import { readItem } from '../../cart/items'
import { describeQuote } from '../../checkout/quote'
import {
  keptItem,
  plainItem,
  repriceOrder,
  type OrderItem,
  type OrderQuote,
} from '../../order-entry/reprice'
import { leftToShip } from '../../orders/fulfilment/shipments'
import { BY_EXCHANGE } from '../../orders/paying/exchanges'
import { getOrder, linesOf, type Order, type OrderLine } from '../../orders/queries'
import { leftToRefund } from '../../orders/refunds/queries'
import { atValueOf, isEvenExchange, keepingTaxes, withAnswersOf } from './price'
import type { PaymentShare } from '#shared/orders/payment-names'
import { showLinesQuote } from '../../order-entry/change-lines'

// A paid order has its invoice, which never changes. So all that is still to be sent moves to a new
// order, with the changes, and the buyer gets one parcel.

interface SwapQuote {
  quote: OrderQuote
  /** What the original gives up: its units and its shipping. */
  given: RefundLine[]
}

/** The original's units that no item of the new order has taken yet. */
interface Pool {
  order: Order
  lines: OrderLine[]
  left: RefundLine[]
}

/** Takes up to `wanted` units of a line, as an item that costs what they did. */
function takeFrom(pool: Pool, line: OrderLine, item: OrderItem, wanted: number): OrderItem[] {
  const quantity = Math.min(wanted, unitsOf(pool.left, line.id))
  if (quantity === 0) return []

  const taken = refundLinesFor(pool.left, { lines: [{ id: line.id, quantity }] })
  pool.left = subtract(pool.left, taken)
  const value = taken.find(({ lineId }) => lineId === line.id)!
  return [atValueOf(pool.order, line, { ...item, quantity }, value)]
}

function unitsOfItems(items: OrderItem[]) {
  return sum(items.map(item => item.quantity))
}

function keepUnits(db: Db, pool: Pool, lines: OrderLine[], wanted: number) {
  const items: OrderItem[] = []
  for (const line of lines) {
    items.push(...takeFrom(pool, line, keptItem(db, line), wanted - unitsOfItems(items)))
  }
  return items
}

/** New units take the place of dropped ones where that is an even exchange. The rest have today's price. */
function addUnits(db: Db, pool: Pool, wanted: BuyableLine) {
  const item = plainItem(wanted)
  const items: OrderItem[] = []

  for (const line of pool.lines.filter(candidate => isEvenExchange(db, candidate, wanted))) {
    items.push(
      ...takeFrom(pool, line, withAnswersOf(line, item), wanted.quantity - unitsOfItems(items)),
    )
  }

  const quantity = wanted.quantity - unitsOfItems(items)
  return quantity > 0 ? [...items, { ...item, quantity }] : items
}

function keepLinesWithoutProduct(db: Db, pool: Pool, input: LinesQuoteInput) {
  const lines = pool.lines.filter(isOneOfAKind)

  return lines.flatMap(line => {
    const left = unitsOf(pool.left, line.id)
    const quantity = input.linesWithoutProduct.find(({ id }) => id === line.id)?.quantity ?? left
    if (quantity > left) throw conflict('not_on_sale', { name: fullName(line.name, line.title) })
    return keepUnits(db, pool, [line], quantity)
  })
}

function itemsFor(db: Db, pool: Pool, input: LinesQuoteInput): OrderItem[] {
  const withoutProduct = keepLinesWithoutProduct(db, pool, input)
  const kept = input.items.map(({ variantId, quantity }) => {
    const lines = pool.lines.filter(line => line.variantId === variantId && !isOneOfAKind(line))
    return keepUnits(db, pool, lines, quantity)
  })

  const added = input.items.flatMap(({ variantId, quantity }, index) => {
    const missing = quantity - unitsOfItems(kept[index]!)
    if (missing === 0) return []

    const field = `items.${index}.quantity`
    const wanted = readItem(db, { variantId, quantity: missing }, field)
    if (wanted.giftCard) throw invalid('exchange_gift_card', field)
    return addUnits(db, pool, wanted)
  })
  return [...withoutProduct, ...kept.flat(), ...added]
}

export function quoteSwap(db: Db, order: Order, input: LinesQuoteInput): SwapQuote {
  if (!canSwapLines(order)) throw conflict('order_not_swappable', { number: order.number })

  const toShip = leftToShip(db, order)
  const given = refundLinesFor(leftToRefund(db, order), { lines: toShip, shipping: true })
  const lines = linesOf(db, order.id).filter(line => quantityIn(toShip, line.id) > 0)

  const items = itemsFor(db, { order, lines, left: given }, input)
  if (items.length === 0) throw invalid('order_needs_items', 'items')

  const { shippingMethodId } = input
  const priced = repriceOrder(db, order, { items, place: order.address, shippingMethodId })
  const { name, price } = priced.chosenShipping ?? {}
  const isSameDelivery = name === order.shippingMethod && price === order.shipping
  const keptShipping = isSameDelivery ? given.filter(part => part.lineId === null) : undefined
  return { quote: keepingTaxes(order, priced, keptShipping), given }
}

function showSwapQuote(db: Db, order: Order, input: LinesQuoteInput) {
  const { quote, given } = quoteSwap(db, order, input)
  const paid = Math.min(totalOf(given), quote.totals.total)
  const payments: PaymentShare[] = [{ ...BY_EXCHANGE, amount: paid }]

  return {
    ...describeQuote(quote),
    payments,
    due: quote.totals.total - paid,
    /** What the buyer gets back. */
    refund: totalOf(given) - paid,
  }
}

/** An unpaid order is changed as it stands, and a paid one by a swap. */
export function showChangeQuote(db: Db, id: number, input: LinesQuoteInput) {
  const order = getOrder(db, id)
  if (canSwapLines(order)) return showSwapQuote(db, order, input)
  return { ...showLinesQuote(db, id, input), refund: 0 }
}
