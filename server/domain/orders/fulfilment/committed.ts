import {
  and,
  eq,
  gt,
  inArray,
  isNull,
  lt,
  not,
  or,
  placeholder,
  sql,
  sum as sumOf,
  type SQL,
} from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderLines, orders, refunds, returnLines, returns, variants } from '#db/schema'
import { sum } from '#shared/pricing/money'
import { quantityIn } from '#shared/orders/refund-lines'
import { leftToShip } from './shipments'
import { shortageOf } from '../../catalog/shortages'

// Committed units are ordered, or held for an exchange, and have not left. They are on the shelf, and
// not for sale.

const isOpenLine = and(
  lt(orderLines.shipped, orderLines.quantity),
  eq(orders.id, orderLines.orderId),
  eq(orders.fulfilmentStatus, 'open'),
  eq(orders.imported, false),
  eq(orders.demo, false),
)

/** The opposite of `isDeliveredByItself`. */
const isToBeSent = and(
  eq(orderLines.giftCard, false),
  or(isNull(orderLines.downloadId), eq(orderLines.needsShipping, true)),
)

const isOfVariant = eq(orderLines.variantId, placeholder('variantId'))
const hasRefunds = sql`exists (select 1 from ${refunds} where ${refunds.orderId} = ${orders.id})`

/** Most orders have no refund, and SQLite adds those up. A cross join makes it start from the lines. */
const selectPlainUnits = prepared(db =>
  db
    .select({
      units: sql<number>`total(${orderLines.quantity} - ${orderLines.shipped} - ${orderLines.restocked})`,
    })
    .from(orderLines)
    .crossJoin(orders)
    .where(and(isOfVariant, isOpenLine, isToBeSent, not(hasRefunds))),
)

const selectLinesWithRefunds = prepared(db =>
  db
    .select({ lineId: orderLines.id, order: orders })
    .from(orderLines)
    .crossJoin(orders)
    .where(and(isOfVariant, isOpenLine, gt(orders.unitsToShip, 0), hasRefunds)),
)

const selectHeld = prepared(db =>
  db
    .select({ units: sumOf(returnLines.held).mapWith(Number) })
    .from(returnLines)
    .where(eq(returnLines.exchangeFor, placeholder('variantId'))),
)

export function committedUnits(db: Db, variantId: number): number {
  const plain = selectPlainUnits(db).get({ variantId })!.units
  const lines = selectLinesWithRefunds(db).all({ variantId })
  const afterRefunds = sum(
    lines.map(({ lineId, order }) => quantityIn(leftToShip(db, order), lineId)),
  )
  const held = selectHeld(db).get({ variantId })?.units ?? 0
  return plain + afterRefunds + held
}

/** What is on the shelf beside the stock: the committed units, less those that a count did not find. */
export function unitsSetAside(db: Db, variantId: number): number {
  return Math.max(0, committedUnits(db, variantId) - shortageOf(db, variantId))
}

/** A condition on variants. It takes in those whose units were refunded from an order that is still open. */
export function mayBeCommitted(db: Db): SQL | undefined {
  const ordered = db
    .select({ id: orderLines.variantId })
    .from(orders)
    .crossJoin(orderLines)
    .where(and(isOpenLine, gt(orders.unitsToShip, 0)))
  const held = db
    .select({ id: returnLines.exchangeFor })
    .from(returnLines)
    .where(gt(returnLines.held, 0))
  return or(inArray(variants.id, ordered), inArray(variants.id, held))
}

/** A condition on orders: those that a variant's units are committed to. */
export function holdsVariant(db: Db, variantId: number): SQL | undefined {
  const isUnsent = and(
    eq(orderLines.variantId, variantId),
    lt(orderLines.shipped, orderLines.quantity),
  )
  const ordering = db.select({ id: orderLines.orderId }).from(orderLines).where(isUnsent)
  const exchanging = db
    .select({ id: returns.orderId })
    .from(returnLines)
    .innerJoin(returns, eq(returns.id, returnLines.returnId))
    .where(and(eq(returnLines.exchangeFor, variantId), gt(returnLines.held, 0)))

  const isToSend = and(
    inArray(orders.id, ordering),
    gt(orders.unitsToShip, 0),
    eq(orders.demo, false),
  )
  return or(isToSend, inArray(orders.id, exchanging))
}
