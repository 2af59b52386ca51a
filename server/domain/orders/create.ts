import { getTableColumns, max } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderLines, orders } from '#db/schema'
import { placeholdersFor } from '#platform/rows'
import { newToken } from '#platform/tokens'
import { addOrderEvent } from './history'
import type { Order, OrderLine } from './queries'

type FilledInByShop =
  | 'id'
  | 'token'
  | 'paymentStatus'
  | 'fulfilmentStatus'
  | 'refunded'
  | 'withdrawn'
  | 'tracking'
  | 'disputed'
  | 'numbersInvoice'
export type NewOrder = Omit<Order, FilledInByShop>
export type NewOrderLine = Omit<OrderLine, 'id' | 'orderId'>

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

export function nextOrderNumber(db: Db): number {
  const highest = selectHighestNumber(db).get()?.number
  return highest ? highest + 1 : FIRST_ORDER_NUMBER
}

/** Stores an order, unpaid and open, with its lines and the first event of its history. */
export function createOrder(db: Db, values: NewOrder, lines: NewOrderLine[]): Order {
  const order = insertOrder(db).get({
    ...values,
    token: newToken(),
    paymentStatus: 'unpaid',
    fulfilmentStatus: 'open',
    refunded: 0,
    withdrawn: false,
    tracking: '',
    disputed: false,
    numbersInvoice: false,
  })!

  for (const line of lines) insertLine(db).run({ ...line, orderId: order.id })
  addOrderEvent(db, order.id, { kind: 'placed', at: order.createdAt })

  return order
}
