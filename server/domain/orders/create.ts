import { and, eq, getTableColumns, max, placeholder, type Placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderEvents, orderLines, orders } from '#db/schema'
import { now } from '#platform/time'
import { newToken } from '#platform/tokens'

export type Order = typeof orders.$inferSelect
type NewOrder = Omit<
  Order,
  'id' | 'number' | 'token' | 'paymentStatus' | 'fulfilmentStatus' | 'refunded' | 'tracking'
>
type NewLine = Omit<typeof orderLines.$inferSelect, 'id' | 'orderId'>

/** A placeholder for every column but the id. Object.fromEntries forgets the keys, hence the assertion. */
function placeholders<Columns extends { id: unknown }>({ id: _, ...columns }: Columns) {
  return Object.fromEntries(Object.keys(columns).map(name => [name, placeholder(name)])) as Record<
    Exclude<keyof Columns, 'id'>,
    Placeholder
  >
}

const lastNumber = prepared(db => db.select({ number: max(orders.number) }).from(orders))
const insertOrder = prepared(db =>
  db
    .insert(orders)
    .values(placeholders(getTableColumns(orders)))
    .returning(),
)
const insertLine = prepared(db =>
  db.insert(orderLines).values(placeholders(getTableColumns(orderLines))),
)
const insertEvent = prepared(db =>
  db.insert(orderEvents).values(placeholders(getTableColumns(orderEvents))),
)

export const nextNumber = (db: Db) => (lastNumber(db).get()?.number ?? 1000) + 1

export function addEvent(db: Db, event: typeof orderEvents.$inferInsert) {
  insertEvent(db).run({ amount: null, note: '', actor: '', key: null, at: now(), ...event })
}

export const hasEvent = (db: Db, orderId: number, key: string) =>
  db
    .select()
    .from(orderEvents)
    .where(and(eq(orderEvents.orderId, orderId), eq(orderEvents.key, key)))
    .get() !== undefined

export function recordOrder(db: Db, number: number, values: NewOrder, lines: NewLine[]) {
  const order = insertOrder(db).get({
    ...values,
    number,
    token: newToken(),
    paymentStatus: 'unpaid',
    fulfilmentStatus: 'open',
    refunded: 0,
    tracking: '',
  })!
  for (const line of lines) insertLine(db).run({ ...line, orderId: order.id })
  addEvent(db, { orderId: order.id, kind: 'placed', at: order.createdAt })
  return order
}
