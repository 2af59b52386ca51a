import { write, type Db } from '#db/client'
import { conflict } from '#platform/errors'
import { overpaidOf } from '#shared/orders/balance'
import { canRecordPayment } from '#shared/orders/order'
import type { PayInput, SeenPaid } from '#shared/schemas/orders'
import type { Actor } from '../../activity/log'
import { dropUnsentMails } from '../../outbox/queue'
import { updateRefundReminder } from '../cancel'
import { addOrderEvent, logOrderActivity } from '../history'
import { mailBuyer } from '../mails'
import { addToPaid } from '../paying/ledger'
import { recordPayment, updateOverpaidReminder } from '../paying/receive'
import { assertNotImported, getOrder, type Order } from '../queries'
import { canReopen, reopenOrder } from '../reopen'
import { clearDeadlines } from './deadlines'

/** Refuses work on an order whose payments have changed since somebody looked at it. */
export function assertPaidAsSeen(order: Order, { expectedPaid = order.paid }: SeenPaid): void {
  if (expectedPaid !== order.paid) throw conflict('order_changed', { number: order.number })
}

function assertCanBeMarked(order: Order, input: PayInput) {
  const { number, total, currency, paymentStatus } = order
  assertNotImported(order)

  if (order.paymentMethod === 'stripe' && paymentStatus === 'unpaid') {
    const isCancelled = order.fulfilmentStatus === 'cancelled'
    throw conflict(isCancelled ? 'order_cancelled' : 'order_awaits_card', { number })
  }

  if ((input.expectedTotal ?? total) !== total) {
    const values = { number, total: { amount: total, currency } }
    throw conflict('total_changed', values, { text: 'total_changed_unpaid' })
  }

  // Only an amount that is named can come on top of a paid order.
  const isExtra = input.amount !== undefined && canRecordPayment(order)
  if (paymentStatus !== 'unpaid' && !isExtra) throw conflict(`order_${paymentStatus}`, { number })
  assertPaidAsSeen(order, input)
}

/** The money is booked either way. If the order cannot be sent after all, it has to go back. */
function bookLatePayment(db: Db, actor: Actor, order: Order, amount: number) {
  const isReopened = canReopen(db, order)
  const standing = isReopened ? reopenOrder(db, actor, order) : order
  const paid = recordPayment(db, standing, { amount, actor: actor.name })
  dropUnsentMails(db, order.id, mail => mail.kind === 'overdue')

  const isStillDue = paid.paymentStatus === 'unpaid'
  if (isReopened) mailBuyer(db, isStillDue ? 'partPaid' : 'reopened', paid, { amount })
  else updateRefundReminder(db, paid)
}

function bookPayment(db: Db, actor: Actor, order: Order, amount: number) {
  const paid = recordPayment(db, order, { amount, actor: actor.name })

  // An order of which a part has come is not given up by itself.
  clearDeadlines(db, paid)
  mailBuyer(db, paid.paymentStatus === 'unpaid' ? 'partPaid' : 'paid', paid, { amount })
}

/** Staff confirm that a transfer or cash has arrived: all that is missing, or some other amount. */
export function markPaid(db: Db, actor: Actor, id: number, input: PayInput = {}): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    assertCanBeMarked(order, input)

    const amount = input.amount ?? order.total - order.paid
    if (order.fulfilmentStatus === 'cancelled') bookLatePayment(db, actor, order, amount)
    else bookPayment(db, actor, order, amount)

    logOrderActivity(db, actor, 'paid', order)
    return { id }
  })
}

/** Staff confirm that they have sent back what was paid beyond the total. */
export function markRepaid(db: Db, actor: Actor, id: number, seen: SeenPaid): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    assertPaidAsSeen(order, seen)

    const amount = overpaidOf(order)
    if (amount === 0) throw conflict('order_not_overpaid', { number: order.number })

    const repaid = addToPaid(db, order, { kind: 'repayment', amount: -amount })
    addOrderEvent(db, id, { kind: 'repaid', amount, actor: actor.name })
    updateOverpaidReminder(db, repaid)
    logOrderActivity(db, actor, 'updated', order, ['repaid'])
    return { id }
  })
}
