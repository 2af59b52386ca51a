import type { Db } from '#db/client'
import type { Config } from '#platform/config'
import { conflict } from '#platform/errors'
import { writeOnce, type RequestKey } from '#platform/idempotency'
import { takeMoney, totalOf } from '#shared/orders/refund-lines'
import type { LinesInput } from '#shared/schemas/order-entry'
import type { Actor } from '../../activity/log'
import { moveStock } from '../../catalog/stock'
import { assertTotalIs } from '../../checkout/quote-to-order'
import type { OrderItem, OrderQuote } from '../../order-entry/reprice'
import { nextOrderNumber } from '../../orders/create'
import { updateLine } from '../../orders/fulfilment/restock'
import { logOrderActivity } from '../../orders/history'
import { assertAsSeen, getOrder, linesOf, type Order } from '../../orders/queries'
import { sendPromisedRefunds } from '../../orders/refunds/stripe-requests'
import { readSettings } from '../../settings/settings'
import { placeExchangeOrder } from './new-order'
import { refundToBuyer, refundToExchange, splitValue } from './settle'
import { quoteSwap } from './swap-quote'

function isKept({ was, variantId }: OrderItem) {
  return was !== undefined && was.variantId === variantId
}

/** Units that stay pass from the old line to the new one, and others leave the stock. Returns how many. */
function takeUnits(db: Db, actor: Actor, order: Order, item: OrderItem) {
  const { variantId, quantity } = item
  if (isKept(item)) {
    const line = linesOf(db, order.id).find(({ id }) => id === item.was?.id)!
    const passed = Math.min(quantity, line.taken)
    updateLine(db, line, { taken: line.taken - passed })
    return passed
  }

  const cause = { reason: 'sale', note: `#${nextOrderNumber(db)}`, actor: actor.name } as const
  const countedIds = moveStock(db, [{ variantId: variantId!, change: -quantity }], cause)
  return countedIds.size > 0 ? quantity : 0
}

function assertChanges(order: Order, quote: OrderQuote) {
  const isSameDelivery = (quote.chosenShipping?.name ?? '') === order.shippingMethod
  const areSameUnits = quote.lines.every(isKept) && quote.units === order.unitsToShip
  if (isSameDelivery && areSameUnits) throw conflict('swap_nothing')
}

function swap(db: Db, config: Config, actor: Actor, id: number, input: LinesInput) {
  const original = getOrder(db, id)
  assertAsSeen(original, input.version)

  const { quote, given } = quoteSwap(db, original, input)
  assertChanges(original, quote)
  assertTotalIs(input.expectedTotal, quote, readSettings(db))

  const lines = quote.lines.map(line => ({ ...line, taken: takeUnits(db, actor, original, line) }))
  const { forExchange, forBuyer } = splitValue(given, takeMoney(given, 0), quote.totals.total)
  refundToExchange(db, actor, original, forExchange)
  refundToBuyer(db, actor, id, forBuyer)

  const exchange = { original, quote: { ...quote, lines }, value: totalOf(forExchange) }
  const order = placeExchangeOrder(db, config, actor, exchange)
  logOrderActivity(db, actor, 'updated', original, ['lines'])
  return { id: order.id, number: order.number }
}

/** Changes a paid order that has not left. Returns the new order. */
export async function swapLines(
  db: Db,
  config: Config,
  actor: Actor,
  id: number,
  input: LinesInput,
  key?: RequestKey,
): Promise<{ id: number; number: number }> {
  const placed = writeOnce(db, key, () => swap(db, config, actor, id, input))
  await sendPromisedRefunds(db, config, id)
  return placed
}
