import { eq } from 'drizzle-orm'
import type Stripe from 'stripe'
import { write, type Db } from '#db/client'
import { disputes, orders } from '#db/schema'
import { dayIn, SECOND } from '#platform/time'
import { updateRefundReminder } from '../fulfilment/cancel'
import { bookMoney } from '../orders/books'
import { findOrderPaidBy } from '../orders/card-payments'
import { addOrderEvent, hasOrderEvent, type NewOrderEvent } from '../orders/history'
import type { Order } from '../orders/queries'
import { fromStripeAmount } from '../pricing/card-amounts'
import { readSettings } from '../settings/settings'
import { addReminder, completeReminder } from '../todos/reminders'
import { idOf } from './stripe'

// A buyer asks their bank for the money back. As with refunds, the news is stored first. A lost
// dispute is money gone, and no credit note: the sale and its tax stand.

type Dispute = typeof disputes.$inferSelect

/** A dispute only moves forward in this list. A lost one is now and then won after all. */
const STATES: Dispute['state'][] = ['open', 'lost', 'won']

const ENDED_WITHOUT_LOSS = ['won', 'warning_closed', 'prevented']

function stateOf({ status }: Stripe.Dispute): Dispute['state'] {
  if (status === 'lost') return 'lost'
  return ENDED_WITHOUT_LOSS.includes(status) ? 'won' : 'open'
}

function storeNews(db: Db, paymentIntent: string, dispute: Stripe.Dispute) {
  const { id, amount, reason, evidence_details: evidence } = dispute
  const state = stateOf(dispute)
  const stored = db.select().from(disputes).where(eq(disputes.id, id)).get()
  if (stored && STATES.indexOf(state) < STATES.indexOf(stored.state)) return

  const dueAt = evidence?.due_by ? new Date(evidence.due_by * SECOND).toISOString() : null
  db.insert(disputes)
    .values({ id, paymentIntent, amount, state, reason, dueAt })
    .onConflictDoUpdate({ target: disputes.id, set: { amount, state, dueAt } })
    .run()
}

function applyToOrder(db: Db, order: Order, { id, state, reason, dueAt, ...dispute }: Dispute) {
  const amount = fromStripeAmount(dispute.amount, order.currency)

  /** Gives the event, or nothing if the history has it already. */
  function addOnce(kind: NewOrderEvent['kind']) {
    const key = `${id} ${kind}`
    if (hasOrderEvent(db, order.id, key)) return undefined
    return addOrderEvent(db, order.id, { kind, key, amount, note: reason, actor: 'Stripe' })
  }

  addOnce('disputed')
  if (state === 'open') {
    const dueOn = dueAt ? dayIn(readSettings(db).timeZone, dueAt) : undefined
    addReminder(db, 'dispute', id, { text: `#${order.number}`, orderId: order.id, dueOn })
    return
  }

  completeReminder(db, 'dispute', id)
  const wasLost = hasOrderEvent(db, order.id, `${id} dispute_lost`)
  const event = addOnce(`dispute_${state}`)
  if (!event) return

  if (state === 'lost') bookMoney(db, order, { kind: 'chargeback', amount: -amount, at: event.at })
  else if (wasLost) bookMoney(db, order, { kind: 'chargeback', amount, at: event.at })
}

/** Brings an order into line with the stored news. Call it inside a transaction. */
export function reconcileDisputes(db: Db, paymentIntent: string): void {
  const order = findOrderPaidBy(db, paymentIntent)
  if (!order) return

  const itsDisputes = db
    .select()
    .from(disputes)
    .where(eq(disputes.paymentIntent, paymentIntent))
    .all()
  for (const dispute of itsDisputes) applyToOrder(db, order, dispute)

  const disputed = itsDisputes.some(dispute => dispute.state !== 'won')
  db.update(orders).set({ disputed }).where(eq(orders.id, order.id)).run()
  if (order.fulfilmentStatus === 'cancelled') updateRefundReminder(db, { ...order, disputed })
}

export function applyDispute(db: Db, dispute: Stripe.Dispute): void {
  const paymentIntent = idOf(dispute.payment_intent)
  if (!paymentIntent) return

  write(db, () => {
    storeNews(db, paymentIntent, dispute)
    reconcileDisputes(db, paymentIntent)
  })
}
