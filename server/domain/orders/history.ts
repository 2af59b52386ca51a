import { and, desc, eq, getTableColumns, inArray, lt, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderEvents } from '#db/schema'
import { placeholdersFor, rowExists } from '#platform/rows'
import { now } from '#platform/time'
import { orderLabel } from '#shared/orders/order'
import type { EventType } from '#shared/webhooks'
import { logActivity, type ActivityVerb, type Actor, type Subject } from '../activity/log'
import { queueEvent } from '../outbox/events'
import type { Order } from './queries'

export type OrderEvent = typeof orderEvents.$inferSelect
export type NewOrderEvent = Omit<typeof orderEvents.$inferInsert, 'id' | 'orderId'>

const insertEvent = prepared(db => {
  const values = placeholdersFor(getTableColumns(orderEvents))
  return db.insert(orderEvents).values(values)
})

export function addOrderEvent(db: Db, orderId: number, event: NewOrderEvent): OrderEvent {
  const defaults = {
    amount: null,
    note: '',
    actor: '',
    oldValue: '',
    newValue: '',
    key: null,
    at: now(),
  }
  const values = { ...defaults, ...event, orderId }
  const { lastInsertRowid } = insertEvent(db).run(values)
  return { ...values, id: Number(lastInsertRowid) }
}

const selectLastCancellationOrReopening = prepared(db => {
  const isOfOrder = eq(orderEvents.orderId, placeholder('orderId'))
  const isEarlier = lt(orderEvents.id, placeholder('id'))
  return db
    .select({ kind: orderEvents.kind })
    .from(orderEvents)
    .where(and(isOfOrder, isEarlier, inArray(orderEvents.kind, ['cancelled', 'reopened'])))
    .orderBy(desc(orderEvents.id))
})

/** Whether the order stood cancelled when this happened to it. */
export function wasCancelledAt(db: Db, { id, orderId }: OrderEvent): boolean {
  return selectLastCancellationOrReopening(db).get({ id, orderId })?.kind === 'cancelled'
}

/** Whether an event with this idempotency key has been recorded. */
export function hasOrderEvent(db: Db, orderId: number, key: string): boolean {
  const where = and(eq(orderEvents.orderId, orderId), eq(orderEvents.key, key))
  return rowExists(db, orderEvents, where)
}

export function listOrderEvents(db: Db, orderId: number) {
  return db
    .select({
      id: orderEvents.id,
      at: orderEvents.at,
      kind: orderEvents.kind,
      amount: orderEvents.amount,
      note: orderEvents.note,
      actor: orderEvents.actor,
      oldValue: orderEvents.oldValue,
      newValue: orderEvents.newValue,
    })
    .from(orderEvents)
    .where(eq(orderEvents.orderId, orderId))
    .orderBy(orderEvents.id)
    .all()
}

/** Writes a change to an order into the shop's activity log. */
export function logOrderActivity(
  db: Db,
  actor: Actor,
  verb: ActivityVerb,
  order: Order,
  changes?: string[],
): void {
  const subject: Subject = { kind: 'order', id: order.id, label: orderLabel(order) }
  logActivity(db, actor, verb, subject, changes)
}

/** Tells the webhooks. The demo's orders are no news to anyone. */
export function queueOrderEvent(db: Db, type: EventType, order: Order): void {
  if (!order.demo) queueEvent(db, type, order.id)
}
