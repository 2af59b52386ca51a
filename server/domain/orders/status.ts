import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders, type orderEvents } from '#db/schema'
import { canMove } from '#shared/orders'
import { conflict } from '#platform/errors'
import { tickOff } from '../todos/reminders'
import { addEvent, type Order } from './create'

type Change = Partial<Pick<Order, 'paymentStatus' | 'fulfilmentStatus' | 'refunded' | 'tracking'>>
type Event = Omit<typeof orderEvents.$inferInsert, 'orderId'>

/** Every change of an order's status passes here: checked against the transition table, and written to its history. */
export function moveOrder(db: Db, order: Order, change: Change, event: Event) {
  for (const status of ['paymentStatus', 'fulfilmentStatus'] as const) {
    const to = change[status]
    if (to && !canMove(order[status], to))
      throw conflict(`order_${order[status]}`, { number: order.number })
  }
  addEvent(db, { orderId: order.id, ...event })
  if (change.fulfilmentStatus || change.paymentStatus === 'refunded') tickOff(db, 'ship', order.id)
  if (change.paymentStatus === 'refunded') tickOff(db, 'refund', order.id)
  return db.update(orders).set(change).where(eq(orders.id, order.id)).returning().get()
}

export const settle = (db: Db, order: Order, event?: Partial<Event>) =>
  moveOrder(db, order, { paymentStatus: 'paid' }, { kind: 'paid', amount: order.total, ...event })
