import { and, eq, gte, lt, sql, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import { contains, equalsIfGiven, listPage } from '#platform/lists'
import { endOfDay, startOfDay } from '#platform/time'
import type { ListQuery } from '#shared/schemas/common'
import type { OrdersQuery } from '#shared/schemas/orders'
import { readSettings } from '../settings/settings'
import { isToShip } from './sales'
import { describeOrderSummary } from './show'

const ORDER_NUMBER = /^#?(\d{4,15})$/

function searchFilter(text: string) {
  const number = ORDER_NUMBER.exec(text)?.[1]
  if (number) return eq(orders.number, Number(number))

  const buyerName = sql`${orders.address} ->> 'name'`
  return contains([orders.email, buyerName], text)
}

function placedOnOrAfter(day: string | undefined, timeZone: string) {
  if (!day) return undefined
  return gte(orders.createdAt, startOfDay(timeZone, day))
}

function placedOnOrBefore(day: string | undefined, timeZone: string) {
  if (!day) return undefined

  return lt(orders.createdAt, endOfDay(timeZone, day))
}

/** The WHERE clause that the list and its export share. */
export function ordersFilter(db: Db, query: OrdersQuery): SQL | undefined {
  const { timeZone } = readSettings(db)

  return and(
    searchFilter(query.q),
    query.view === 'to-ship' ? isToShip : undefined,
    equalsIfGiven(orders.paymentStatus, query.payment),
    equalsIfGiven(orders.fulfilmentStatus, query.fulfilment),
    placedOnOrAfter(query.from, timeZone),
    placedOnOrBefore(query.to, timeZone),
    equalsIfGiven(orders.userId, query.user),
  )
}

export function listOrders(db: Db, query: OrdersQuery) {
  return listPage(db, orders, query, {
    where: ordersFilter(db, query),
    sortBy: { number: orders.number, email: orders.email, total: orders.total },
    toItem: describeOrderSummary,
  })
}

export function listOwnOrders(db: Db, userId: string, query: ListQuery) {
  return listPage(db, orders, query, {
    where: eq(orders.userId, userId),
    toItem: describeOrderSummary,
  })
}
