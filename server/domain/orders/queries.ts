import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderLines, orders } from '#db/schema'
import { conflict, notFound } from '#platform/errors'
import type { RefundLine } from '#shared/orders/refund-lines'

export type Order = typeof orders.$inferSelect
export type OrderLine = typeof orderLines.$inferSelect

const selectLines = prepared(db =>
  db
    .select()
    .from(orderLines)
    .where(eq(orderLines.orderId, placeholder('orderId')))
    .orderBy(orderLines.id),
)

const selectOrder = prepared(db =>
  db
    .select()
    .from(orders)
    .where(eq(orders.id, placeholder('id'))),
)

export function getOrder(db: Db, id: number): Order {
  const order = selectOrder(db).get({ id })
  if (!order) throw notFound('order_not_found')
  return order
}

export function findOrder(db: Db, id: number): Order | undefined {
  return selectOrder(db).get({ id })
}

/** Returns the changed order. */
export function updateOrder(db: Db, id: number, values: Partial<Order>): Order {
  return db.update(orders).set(values).where(eq(orders.id, id)).returning().get()
}

export function assertNotImported(order: Order): void {
  if (order.imported) throw conflict('order_imported', { number: order.number })
}

/** Refuses work on an order that has changed since somebody looked at it. */
export function assertAsSeen(order: Order, seenVersion = order.version): void {
  if (seenVersion !== order.version) throw conflict('order_changed', { number: order.number })
}

export function getOrderByToken(db: Db, token: string): Order {
  const order = db.select().from(orders).where(eq(orders.token, token)).get()
  if (!order) throw notFound('order_not_found')
  return order
}

export function orderIdsOfUser(db: Db, userId: string): number[] {
  const rows = db.select({ id: orders.id }).from(orders).where(eq(orders.userId, userId)).all()
  return rows.map(order => order.id)
}

/** The email addresses on the demo's orders. */
export function sampleBuyers(db: Db): string[] {
  const rows = db
    .selectDistinct({ email: orders.email })
    .from(orders)
    .where(eq(orders.demo, true))
    .all()
  return rows.map(order => order.email)
}

export function linesOf(db: Db, orderId: number): OrderLine[] {
  return selectLines(db).all({ orderId })
}

/** Sample and test orders are no real sales. */
export function isReal(order: Order): boolean {
  return !order.demo && !order.test
}

/** All of an order: its lines, and then its shipping. */
export function partsOf(db: Db, order: Order): RefundLine[] {
  const goods = linesOf(db, order.id).map(({ id, quantity, total, taxes, giftCard }) => ({
    lineId: id,
    isGiftCard: giftCard,
    quantity,
    total,
    taxes,
  }))
  const shipping = order.shippingParts.map(part => ({ ...part, lineId: null, quantity: 0 }))
  return [...goods, ...shipping]
}
