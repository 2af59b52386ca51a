import { and, eq, gte, lt, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orderEvents, orders } from '#db/schema'
import type { OrdersQuery } from '#shared/schemas/orders'
import { contains, listPage } from '#platform/lists'
import { readSettings } from '../settings/settings'
import { addDays, startOfDay } from '#platform/time'
import { describeOrder, orderById, orderSummary } from './show'

export function ordersMatching(db: Db, { q, payment, fulfilment, from, to, user }: OrdersQuery) {
  const { timeZone } = readSettings(db)
  const [, number] = /^#?(\d{4,15})$/.exec(q) ?? []
  return and(
    number
      ? eq(orders.number, Number(number))
      : contains([orders.email, sql`${orders.address} ->> 'name'`], q),
    payment && eq(orders.paymentStatus, payment),
    fulfilment && eq(orders.fulfilmentStatus, fulfilment),
    from ? gte(orders.createdAt, startOfDay(timeZone, from)) : undefined,
    to
      ? lt(orders.createdAt, startOfDay(timeZone, addDays(to < '9999' ? to : '9998-12-31', 1)))
      : undefined,
    user ? eq(orders.userId, user) : undefined,
  )
}

export const listOrders = (db: Db, query: OrdersQuery) =>
  listPage(db, orders, query, {
    where: ordersMatching(db, query),
    sortBy: { number: orders.number, email: orders.email, total: orders.total },
    item: orderSummary,
  })

/** An order as staff see it: with its history, and the seller's details for its invoice. */
export function showOrder(db: Db, id: number) {
  const order = orderById(db, id)
  return {
    ...describeOrder(db, order),
    userId: order.userId,
    sellerAddress: readSettings(db).address,
    history: db
      .select()
      .from(orderEvents)
      .where(eq(orderEvents.orderId, id))
      .orderBy(orderEvents.id)
      .all()
      .map(({ id, at, kind, amount, note, actor }) => ({ id, at, kind, amount, note, actor })),
  }
}
