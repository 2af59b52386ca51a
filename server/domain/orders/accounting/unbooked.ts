import { eq, inArray, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { documents, orderEvents, orders, payments, refunds, unbookedEvents } from '#db/schema'
import { refundLinesFor, totalOf } from '#shared/orders/refund-lines'
import { recountCustomer } from '../../people/customers/records'
import { bookSentAmount, bookStatusChange, creditRefund } from './entries'
import { identifyRefunds } from '../refunds/stripe-records'
import type { OrderEvent } from '../history'
import { getOrder, sampleBuyers } from '../queries'
import { insertRefund, leftToRefund } from '../refunds/queries'
import { updateFulfilment, updateRefundedSum } from '../status'
import { bookMoney } from '../paying/ledger'

// The accounts can be written from the orders' histories. That is how an older shop gets them.

const BATCH_SIZE = 200

/** A history knows only a refund's amount. */
function bookRefundEvent(db: Db, event: OrderEvent) {
  const { orderId, note, actor, key, at } = event
  const order = getOrder(db, orderId)
  const left = leftToRefund(db, order)

  // A sample order's amounts may have been rounded to another currency.
  const amount = Math.min(event.amount ?? 0, totalOf(left))
  if (amount > 0) {
    const refundLines = refundLinesFor(left, { amount })
    const refund = insertRefund(db, {
      orderId,
      state: 'succeeded',
      amount,
      refundLines,
      note,
      actor,
      key,
      createdAt: at,
    })
    const sent = bookSentAmount(db, order, refund, at)
    creditRefund(db, order, refund, event, sent)
    identifyRefunds(db, orderId)
  }
  updateRefundedSum(db, order)
  updateFulfilment(db, order)
}

/** Such an order is paid in one go. */
function bookOtherEvent(db: Db, event: OrderEvent) {
  const { kind, at } = event
  const order = getOrder(db, event.orderId)
  if (kind === 'paid') bookMoney(db, order, { kind: 'payment', amount: order.total, at })
  if (kind === 'payment_undone') bookMoney(db, order, { kind: 'payment', amount: -order.total, at })
  bookStatusChange(db, order, event)
}

/** Books some of the events that wait for it, oldest first. Tells whether there were any. */
export function bookSomeEvents(db: Db): boolean {
  const nextIds = db.select().from(unbookedEvents).orderBy(unbookedEvents.eventId).limit(BATCH_SIZE)
  const events = db
    .select()
    .from(orderEvents)
    .where(inArray(orderEvents.id, nextIds))
    .orderBy(orderEvents.id)
    .all()

  for (const event of events) {
    if (event.kind === 'refunded') bookRefundEvent(db, event)
    else bookOtherEvent(db, event)
  }

  db.delete(unbookedEvents).where(inArray(unbookedEvents.eventId, nextIds)).run()
  return events.length > 0
}

/** For a change of currency. Call it inside a transaction. */
export function rebookSampleOrders(db: Db): void {
  const sampleIds = db.select({ id: orders.id }).from(orders).where(eq(orders.demo, true))
  for (const table of [documents, payments, refunds]) {
    db.delete(table).where(inArray(table.orderId, sampleIds)).run()
  }

  const paid = sql`iif(${orders.paymentStatus} = 'unpaid', 0, ${orders.total})`
  db.update(orders).set({ paid }).where(eq(orders.demo, true)).run()

  const eventIds = db
    .select({ eventId: orderEvents.id })
    .from(orderEvents)
    .where(inArray(orderEvents.orderId, sampleIds))
  db.insert(unbookedEvents).select(eventIds).run()

  let hasMore = true
  while (hasMore) hasMore = bookSomeEvents(db)
  for (const email of sampleBuyers(db)) recountCustomer(db, email)
}
