import { write, type Db } from '#db/client'
import { conflict } from '#platform/errors'
import type { SeenPaid } from '#shared/schemas/orders'
import type { Actor } from '../../activity/log'
import { dropUnsentMails, type Mail } from '../../outbox/queue'
import { updateRefundReminder } from '../cancel'
import { addOrderEvent, logOrderActivity } from '../history'
import { addToPaid, paymentsOf, type Payment } from '../paying/ledger'
import { updateOverpaidReminder } from '../paying/receive'
import { cancelSoldGiftCards } from '../paying/sold-gift-cards'
import { getOrder, updateOrder, type Order } from '../queries'
import { standingRefundsOf } from '../refunds/queries'
import { markAsUnpaid, updateFulfilment } from '../status'
import { deadlinesFor } from './deadlines'
import { assertPaidAsSeen } from './mark-paid'

const ABOUT_PAYMENT: Mail['kind'][] = ['paid', 'partPaid', 'reopened']

/** Those that staff have recorded, without the ones that they have undone. */
function recordedPaymentsOf(db: Db, order: Order) {
  const standing: Payment[] = []

  for (const payment of paymentsOf(db, order.id)) {
    if (payment.method !== order.manualMethod) continue

    if (payment.kind === 'repayment') standing.length = 0
    else if (payment.kind === 'payment' && payment.amount > 0) standing.push(payment)
    else if (payment.kind === 'payment' && payment.amount < 0) standing.pop()
  }
  return standing
}

/** The latest payment that staff have recorded, unless some of the money has gone back since. */
export function findUndoablePayment(db: Db, order: Order): Payment | undefined {
  const payment = recordedPaymentsOf(db, order).at(-1)
  const hasRefunds = standingRefundsOf(db, order.id).length > 0
  const isExtra = payment !== undefined && order.paid - payment.amount >= order.total
  return hasRefunds && !isExtra ? undefined : payment
}

function makeUnpaid(db: Db, actor: Actor, order: Order, amount: number) {
  cancelSoldGiftCards(db, order, actor.name)
  const unpaid = markAsUnpaid(db, order, amount, actor.name)

  // An order of nothing but gift cards and downloads counted as shipped.
  if (unpaid.unitsShipped === 0) updateFulfilment(db, unpaid)
}

function waitAgain(db: Db, order: Order) {
  const isUntouched = order.unitsShipped === 0 && recordedPaymentsOf(db, order).length === 0
  const isDue = order.paymentStatus === 'unpaid'
  if (isDue && isUntouched) updateOrder(db, order.id, deadlinesFor(db, order))
}

/** For a payment that was recorded by mistake. No money moves, and the buyer is not told. */
export function undoPayment(db: Db, actor: Actor, id: number, seen: SeenPaid = {}): { id: number } {
  return write(db, () => {
    const before = getOrder(db, id)
    const { number } = before
    const isUnpaid = before.paymentStatus === 'unpaid'

    const payment = findUndoablePayment(db, before)
    if (!payment) throw conflict(isUnpaid ? 'order_unpaid' : 'payment_stands', { number })
    assertPaidAsSeen(before, seen)

    const { amount } = payment
    const reduced = addToPaid(db, before, { kind: 'payment', amount: -amount })
    if (!isUnpaid && reduced.paid < reduced.total) makeUnpaid(db, actor, reduced, amount)
    else addOrderEvent(db, id, { kind: 'payment_removed', amount, actor: actor.name })

    const order = getOrder(db, id)
    dropUnsentMails(db, id, mail => ABOUT_PAYMENT.includes(mail.kind) && mail.amount === amount)
    updateOverpaidReminder(db, order)
    if (order.fulfilmentStatus === 'cancelled') updateRefundReminder(db, order)
    else waitAgain(db, order)

    logOrderActivity(db, actor, 'unpaid', before)
    return { id }
  })
}
