import { getTableColumns, max } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderLines, orders } from '#db/schema'
import { placeholdersFor } from '#platform/rows'
import { newToken } from '#platform/tokens'
import { sum } from '#shared/pricing/money'
import { countNewOrder } from '../people/customers/records'
import { deadlinesFor, type Deadlines } from './manual-payments/deadlines'
import { addOrderEvent, queueOrderEvent } from './history'
import { lastLostNumber, ORDER_SERIES } from './accounting/lost-numbers'
import type { Order, OrderLine } from './queries'
import { indexOrder } from './search'
import { isDeliveredByItself } from '#shared/orders/order'
import { latestDay, shipByOf } from '../lead-times/ship-by'

/** How every order starts. */
const UNTOUCHED = {
  paymentStatus: 'unpaid',
  fulfilmentStatus: 'open',
  paid: 0,
  refunded: 0,
  paymentPending: false,
  withdrawn: false,
  disputed: false,
  numbersInvoice: false,
  unitsShipped: 0,
  version: 1,
  taxAtNewAddress: null,
  imported: false,
  importedName: null,
  exchangeOfId: null,
  exchanged: 0,
  shipBy: null,
  downloadConsent: false,
} as const

/** A line with nothing made, asked or downloaded. */
const PLAIN_LINE = {
  questions: [],
  answers: [],
  leadDays: null,
  noWithdrawal: false,
  downloadId: null,
}

type FilledInByShop = keyof typeof UNTOUCHED | keyof Deadlines | 'id' | 'token' | 'unitsToShip'
export type NewOrder = Omit<Order, FilledInByShop> &
  Partial<Pick<Order, 'exchangeOfId' | 'downloadConsent'>>

type OptionalInLine = keyof typeof PLAIN_LINE | 'shipBy'
export interface NewOrderLine
  extends
    Omit<OrderLine, 'id' | 'orderId' | 'shipped' | 'restocked' | OptionalInLine>,
    Partial<Pick<OrderLine, OptionalInLine>> {
  backorderOn?: string | null
}

const FIRST_ORDER_NUMBER = 1001

const selectHighestNumber = prepared(db => db.select({ number: max(orders.number) }).from(orders))

const insertOrder = prepared(db => {
  const values = placeholdersFor(getTableColumns(orders))
  return db.insert(orders).values(values).returning()
})

const insertLine = prepared(db => {
  const values = placeholdersFor(getTableColumns(orderLines))
  return db.insert(orderLines).values(values)
})

/** 0 in a shop without orders. */
export function lastOrderNumber(db: Db): number {
  const highest = selectHighestNumber(db).get()?.number ?? 0
  return Math.max(highest, lastLostNumber(db, ORDER_SERIES))
}

export function nextOrderNumber(db: Db): number {
  const highest = lastOrderNumber(db)
  return highest ? highest + 1 : FIRST_ORDER_NUMBER
}

export function addLines(
  db: Db,
  orderId: number,
  lines: (NewOrderLine & { shipped?: number })[],
): void {
  for (const line of lines) {
    // A line that moves from another order keeps the day that it was promised.
    const shipBy = line.shipBy ?? shipByOf(db, line)
    insertLine(db).run({ ...PLAIN_LINE, shipped: 0, restocked: 0, ...line, shipBy, orderId })
  }
}

/** Stores an order's row alone. What `values` leave out is as every order starts. */
export function insertOrderRow(db: Db, values: NewOrder & Partial<Order>): Order {
  const defaults = { ...UNTOUCHED, ...deadlinesFor(db, values), token: newToken(), unitsToShip: 0 }
  return insertOrder(db).get({ ...defaults, ...values })!
}

/** Stores an order, unpaid and open, with its lines and the first event of its history. */
export function createOrder(db: Db, values: NewOrder, lines: NewOrderLine[], actor = ''): Order {
  const toShip = lines.filter(line => !isDeliveredByItself(line))
  const unitsToShip = sum(toShip.map(line => line.quantity))
  const shipBy = latestDay(toShip.map(line => line.shipBy ?? shipByOf(db, line)))
  const order = insertOrderRow(db, { ...values, unitsToShip, shipBy })

  addLines(db, order.id, lines)
  addOrderEvent(db, order.id, { kind: 'placed', at: order.createdAt, actor })
  indexOrder(db, order)
  countNewOrder(db, order)
  queueOrderEvent(db, 'order.placed', order)

  return order
}
