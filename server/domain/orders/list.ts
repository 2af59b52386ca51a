import { and, eq, gte, lt, sql, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { customers, orders } from '#db/schema'
import { equalsIfGiven, findNeighbour, listPage, listPageInSteps } from '#platform/lists'
import { getRow } from '#platform/rows'
import { endOfDay, letOthersIn, startOfDay } from '#platform/time'
import type { ListQuery } from '#shared/schemas/common'
import type { OrdersQuery } from '#shared/schemas/orders'
import { readSettings } from '../settings/settings'
import { isAwaitingPayment, isToShip } from './accounting/revenue'
import { searchFilter } from './search'
import type { Order } from './queries'
import { describeLines, describeOrderSummary } from './show'
import { changesFilter, changesSort, latestChangeOf, updatedAtOf } from '#platform/changes'
import { holdsVariant } from './fulfilment/committed'

const VIEWS = { 'to-ship': isToShip, unpaid: isAwaitingPayment }
/** By number, since imported orders get their ids in the order of their file. */
const NEWEST_FIRST = '-number'
const SORT_COLUMNS = {
  number: orders.number,
  email: orders.email,
  total: orders.total,
  // An order that was promised no day is due from when it was placed.
  shipBy: sql`coalesce(${orders.shipBy}, ${orders.createdAt})`,
}

function defaultSortOf(query: OrdersQuery) {
  return changesSort(query) ?? (query.view === 'to-ship' ? 'shipBy' : NEWEST_FIRST)
}

function placedBy(db: Db, customerId?: number) {
  if (customerId === undefined) return undefined
  return eq(orders.email, getRow(db, customers, customerId).email)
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
    searchFilter(db, query.q),
    query.view ? VIEWS[query.view] : undefined,
    placedBy(db, query.customer),
    equalsIfGiven(orders.paymentStatus, query.payment),
    equalsIfGiven(orders.fulfilmentStatus, query.fulfilment),
    placedOnOrAfter(query.from, timeZone),
    placedOnOrBefore(query.to, timeZone),
    query.variant ? holdsVariant(db, query.variant) : undefined,
    equalsIfGiven(orders.userId, query.user),
    changesFilter(db, 'order', orders, query),
  )
}

function describeOrderRow(db: Db, order: Order, { include }: OrdersQuery) {
  return {
    ...describeOrderSummary(order),
    updatedAt: updatedAtOf(db, 'order', order.id),
    /** Only with `include=lines`. */
    lines: include === 'lines' ? describeLines(db, order) : undefined,
  }
}

export async function listOrders(db: Db, query: OrdersQuery) {
  const asOf = latestChangeOf(db, 'order')
  const readPage = query.q || query.updatedSince ? listPageInSteps : listPage
  const list = await readPage(db, orders, query, {
    where: ordersFilter(db, query),
    sortBy: SORT_COLUMNS,
    defaultSort: defaultSortOf(query),
    toItem: order => describeOrderRow(db, order, query),
  })
  return { ...list, asOf }
}

/** The ids before and after an order in a list, even if the order has left that list meanwhile. */
export async function showNeighbours(db: Db, id: number, query: OrdersQuery) {
  const options = {
    where: ordersFilter(db, query),
    sortBy: SORT_COLUMNS,
    sort: query.sort ?? defaultSortOf(query),
  }

  await letOthersIn()
  const previous = findNeighbour(db, orders, id, 'previous', options)
  await letOthersIn()
  const next = findNeighbour(db, orders, id, 'next', options)
  return { previous, next }
}

export function listOwnOrders(db: Db, userId: string, query: ListQuery) {
  return listPage(db, orders, query, {
    where: eq(orders.userId, userId),
    sortBy: SORT_COLUMNS,
    defaultSort: NEWEST_FIRST,
    toItem: describeOrderSummary,
  })
}
