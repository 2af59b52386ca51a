import { lte } from 'drizzle-orm'
import { claim, write, type Db } from '#db/client'
import { orders } from '#db/schema'
import { conflict } from '#platform/errors'
import { now } from '#platform/time'
import { COMMAND_LINE, type Actor } from '../../activity/log'
import { clearDeadlines, deadlinesFor, payByOf } from './deadlines'
import { addOrderEvent, logOrderActivity } from '../history'
import { mailBuyer } from '../mails'
import { getOrder, updateOrder, type Order } from '../queries'
import { hasBankDetails, readSettings } from '../../settings/settings'
import { completeReminder, findOpenReminder } from '../../todos/reminders'
import { recordCancellation } from '../cancel'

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
  // Whoever has withdrawn owed nothing, and is not told that they failed to pay.
  mailBuyer(db, order.withdrawn ? 'cancelled' : 'overdue', order)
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

function findBuyerWithoutBankDetails(db: Db) {
  if (!hasBankDetails(readSettings(db))) return undefined
  return findOpenReminder(db, 'bank_details')?.orderId ?? undefined
}

/** Their time to pay starts only now. */
function sendBankDetails(db: Db, order: Order) {
  if (order.payBy) updateOrder(db, order.id, deadlinesFor(db, order))
  mailBuyer(db, 'bankDetails', order)
  completeReminder(db, 'bank_details', order.id)
  return order
}

/** Once the shop has bank details, tells one buyer who was promised them. Tells if there was one. */
export function sendNextBankDetails(db: Db): boolean {
  const order = claim(
    db,
    () => findBuyerWithoutBankDetails(db),
    orderId => sendBankDetails(db, getOrder(db, orderId)),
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
