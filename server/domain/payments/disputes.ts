import { eq } from 'drizzle-orm'
import type Stripe from 'stripe'
import { write, type Db } from '#db/client'
import { disputes } from '#db/schema'
import { dayIn, SECOND } from '#platform/time'
import { updateRefundReminder } from '../orders/cancel'
import { bookMoney } from '../orders/paying/ledger'
import { disableSoldGiftCards } from '../orders/paying/sold-gift-cards'
import { findOrderPaidBy } from '../orders/card-payments'
import { addOrderEvent, hasOrderEvent, type NewOrderEvent } from '../orders/history'
import { updateOrder, type Order } from '../orders/queries'
import { fromStripeAmount } from '../stripe/amounts'
import { readSettings } from '../settings/settings'
import { addReminder, completeReminder, reopenReminder } from '../todos/reminders'
import { idOf } from '../stripe/client'

// A buyer asks their bank for the money back. As with refunds, the update is stored first. A lost
// dispute is money gone, and no credit note: the sale and its tax stand.

type Dispute = typeof disputes.$inferSelect

/**
 * A dispute only moves forward in this list, so an update to an earlier state is old. It may start as an
 * inquiry, for which no money is taken. A lost one is now and then won after all.
 */
const STATES: Dispute['state'][] = ['inquiry', 'open', 'closed', 'lost', 'won']

const STATES_BY_STATUS: Record<string, Dispute['state']> = {
  warning_needs_response: 'inquiry',
  warning_under_review: 'inquiry',
  warning_closed: 'closed',
  prevented: 'closed',
  lost: 'lost',
  won: 'won',
}

type Update = Pick<Dispute, 'state' | 'dueAt'>

function isUnderWay({ state }: Update) {
  return state === 'inquiry' || state === 'open'
}

function hasLaterDeadline(update: Update, stored: Update) {
  return (update.dueAt ?? '') > (stored.dueAt ?? '')
}

/** A closed inquiry can still become a dispute, which its new deadline tells from an old update. */
function isOld(update: Update, stored: Update) {
  if (stored.state === 'closed' && hasLaterDeadline(update, stored)) return false
  return STATES.indexOf(update.state) < STATES.indexOf(stored.state)
}

function dueDayOf(db: Db, { dueAt }: Update) {
  return dueAt ? dayIn(readSettings(db).timeZone, dueAt) : undefined
}

function storeUpdate(db: Db, paymentIntent: string, dispute: Stripe.Dispute) {
  const { id, amount, reason, status, evidence_details: evidence } = dispute
  const state = STATES_BY_STATUS[status] ?? 'open'
  const toldDueAt = evidence?.due_by ? new Date(evidence.due_by * SECOND).toISOString() : null
  const update = { state, dueAt: toldDueAt }

  const stored = db.select().from(disputes).where(eq(disputes.id, id)).get()
  if (stored && isOld(update, stored)) return

  const isNewRound = stored?.state !== state || hasLaterDeadline(update, stored)
  const dueAt = isNewRound ? (toldDueAt ?? stored?.dueAt) : stored.dueAt
  db.insert(disputes)
    .values({ id, paymentIntent, amount, state, reason, dueAt })
    .onConflictDoUpdate({ target: disputes.id, set: { amount, state, dueAt } })
    .run()

  // Staff may have answered the earlier round, and ticked its todo.
  const needsAnswer = isNewRound && isUnderWay(update) && !status.endsWith('under_review')
  if (needsAnswer) reopenReminder(db, 'dispute', id, dueDayOf(db, update))
}

function applyToOrder(db: Db, order: Order, dispute: Dispute) {
  const { id, state, reason } = dispute
  const amount = fromStripeAmount(dispute.amount, order.currency)

  /** Gives the event, or nothing if the history has it already. */
  function addOnce(kind: NewOrderEvent['kind']) {
    const key = `${id} ${kind}`
    if (hasOrderEvent(db, order.id, key)) return undefined
    return addOrderEvent(db, order.id, { kind, key, amount, note: reason, actor: 'Stripe' })
  }

  if (state === 'inquiry') addOnce('inquiry')
  else if (state !== 'closed') addOnce('disputed')

  if (state === 'inquiry' || state === 'open') {
    const dueOn = dueDayOf(db, dispute)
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

/** Brings an order into line with the stored updates. Call it inside a transaction. */
export function reconcileDisputes(db: Db, paymentIntent: string): void {
  const order = findOrderPaidBy(db, paymentIntent)
  if (!order) return

  const itsDisputes = db
    .select()
    .from(disputes)
    .where(eq(disputes.paymentIntent, paymentIntent))
    .all()
  for (const dispute of itsDisputes) applyToOrder(db, order, dispute)

  const disputed = itsDisputes.some(dispute => isUnderWay(dispute) || dispute.state === 'lost')
  if (disputed !== order.disputed)
    updateOrder(db, order.id, { disputed, version: order.version + 1 })
  // A gift card is what a thief buys with a stolen card.
  if (disputed && !order.disputed) disableSoldGiftCards(db, order, 'Stripe')
  if (order.fulfilmentStatus === 'cancelled') updateRefundReminder(db, { ...order, disputed })
}

export function applyDispute(db: Db, dispute: Stripe.Dispute): void {
  const paymentIntent = idOf(dispute.payment_intent)
  if (!paymentIntent) return

  write(db, () => {
    storeUpdate(db, paymentIntent, dispute)
    reconcileDisputes(db, paymentIntent)
  })
}
