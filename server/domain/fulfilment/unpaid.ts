import { lte } from 'drizzle-orm'
import { claim, write, type Db } from '#db/client'
import { orders } from '#db/schema'
import { conflict } from '#platform/errors'
import { now } from '#platform/time'
import { COMMAND_LINE, type Actor } from '../activity/log'
import { clearDeadlines, payByOf } from '../orders/deadlines'
import { addOrderEvent, logOrderActivity } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import { getOrder, updateOrder, type Order } from '../orders/queries'
import { recordCancellation } from './cancel'

// An order that is paid, shipped or cancelled has no deadlines, so whatever is due here is unpaid.

function findDueOrder(db: Db) {
  const overdue = db.select().from(orders).where(lte(orders.payBy, now())).get()
  return overdue ?? db.select().from(orders).where(lte(orders.remindAt, now())).get()
}

function remind(db: Db, order: Order) {
  updateOrder(db, order.id, { remindAt: null })
  if (order.withdrawn || order.email === '') return

  mailBuyer(db, 'reminder', order)
  addOrderEvent(db, order.id, { kind: 'reminded' })
}

function giveUp(db: Db, order: Order) {
  addOrderEvent(db, order.id, { kind: 'overdue' })
  recordCancellation(db, order, { restock: true })
  mailBuyer(db, 'overdue', order)
  logOrderActivity(db, COMMAND_LINE, 'cancelled', order)
}

function followUp(db: Db, order: Order) {
  const payBy = payByOf(db, order)
  if (!payBy) clearDeadlines(db, order)
  else if (payBy <= now()) giveUp(db, order)
  else remind(db, order)
  return order
}

/** Reminds the buyer of one unpaid transfer, or cancels it. Tells whether one was due. */
export function followUpNextTransfer(db: Db): boolean {
  const order = claim(
    db,
    () => findDueOrder(db),
    due => followUp(db, due),
  )
  return order !== undefined
}

/** For a buyer who has promised to pay. */
export function keepWaiting(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    if (order.fulfilmentStatus === 'cancelled') {
      throw conflict('order_cancelled', { number: order.number })
    }
    if (!order.payBy) return { id }

    clearDeadlines(db, order)
    addOrderEvent(db, id, { kind: 'kept_waiting', actor: actor.name })
    logOrderActivity(db, actor, 'updated', order, ['payBy'])
    return { id }
  })
}
