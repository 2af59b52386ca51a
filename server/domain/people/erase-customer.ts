import { and, eq, or } from 'drizzle-orm'
import type { Db } from '#db/client'
import {
  customers,
  orderEvents,
  orders,
  outbox,
  refunds,
  shipments,
  todos,
  withdrawals,
} from '#db/schema'
import { conflict } from '#platform/errors'
import { endsWith } from '#platform/lists'
import { writeInBatches, writeWhenFree } from '#platform/locks'
import { getRow } from '#platform/rows'
import { newToken } from '#platform/tokens'
import { findUserByEmail } from '../accounts/users'
import { eraseFromActivity } from '../activity/erase'
import { logActivity, type Actor } from '../activity/log'
import { updateOrder, type Order } from '../orders/queries'
import { isAwaitingPayment, isToShip } from '../orders/sales'
import { indexOrder } from '../orders/search'
import { removeAccount } from './users'

/** An order that is still to be sent or paid needs its buyer. */
function assertNothingOpen(db: Db, email: string) {
  const isUnfinished = or(isToShip, isAwaitingPayment)
  const open = db
    .select()
    .from(orders)
    .where(and(eq(orders.email, email), isUnfinished))
    .get()
  if (open) throw conflict('customer_has_open_order', { number: open.number })
}

/** The goods, the amounts and the country stay. So do its invoices, which the law has the shop keep. */
function anonymiseOrder(db: Db, { id, address: { country } }: Order) {
  const address = { name: '', line1: '', line2: '', city: '', region: '', postalCode: '', country }
  const order = updateOrder(db, id, {
    email: '',
    address,
    billingAddress: null,
    vatNumber: '',
    note: '',
    tracking: '',
    userId: null,
    // The old link would still open the invoices.
    token: newToken(),
  })

  const noTexts = { note: '', oldValue: '', newValue: '' }
  db.update(orderEvents).set(noTexts).where(eq(orderEvents.orderId, id)).run()
  db.update(refunds).set({ note: '' }).where(eq(refunds.orderId, id)).run()
  db.update(shipments).set({ tracking: '' }).where(eq(shipments.orderId, id)).run()
  db.delete(outbox).where(eq(outbox.orderId, id)).run()
  indexOrder(db, order)
}

function anonymiseSomeOrders(db: Db, email: string, hasTime: () => boolean) {
  while (hasTime()) {
    const order = db.select().from(orders).where(eq(orders.email, email)).get()
    if (!order) return false
    // They may have ordered again since the erasing began.
    if (order.unitsToShip > 0 && !order.imported)
      throw conflict('customer_has_open_order', { number: order.number })
    anonymiseOrder(db, order)
  }
  return true
}

function deleteWithdrawals(db: Db, email: string) {
  db.delete(outbox).where(eq(outbox.to, email)).run()
  db.delete(withdrawals).where(eq(withdrawals.email, email)).run()

  const isWithdrawal = eq(todos.kind, 'withdrawal')
  db.delete(todos)
    .where(and(isWithdrawal, endsWith(todos.text, `, ${email}`)))
    .run()
}

/**
 * Takes a person out of the shop: their account, their name on orders, their mails, and the activity
 * log. The customer goes last, so that an erasing that is interrupted can be done again.
 */
export async function eraseCustomer(db: Db, actor: Actor, id: number): Promise<{ id: number }> {
  const { email } = getRow(db, customers, id)
  const account = findUserByEmail(db, email)
  if (account && account.role !== 'customer') throw conflict('customer_is_staff')
  assertNothingOpen(db, email)

  await writeInBatches(db, hasTime => anonymiseSomeOrders(db, email, hasTime))
  await eraseFromActivity(db, { userId: account?.id, customerId: id, email })

  return writeWhenFree(db, () => {
    deleteWithdrawals(db, email)
    if (account) removeAccount(db, actor, account.id)
    db.delete(customers).where(eq(customers.id, id)).run()

    logActivity(db, actor, 'deleted', { kind: 'customer', id, label: '' })
    return { id }
  })
}
