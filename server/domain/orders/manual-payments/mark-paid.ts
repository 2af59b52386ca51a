import { write, type Db } from '#db/client'
import { conflict } from '#platform/errors'
import { canUndoPayment } from '#shared/orders/order'
import type { PayInput } from '#shared/schemas/orders'
import type { Actor } from '../../activity/log'
import { deadlinesFor } from './deadlines'
import { logOrderActivity } from '../history'
import { mailBuyer } from '../mails'
import { getOrder, updateOrder, type Order } from '../queries'
import { standingRefundsOf } from '../refunds/queries'
import { recordPayment, recordPaymentUndone } from '../status'
import { dropUnsentMails } from '../../outbox/queue'
import { updateRefundReminder } from '../cancel'
import { canReopen, reopenOrder } from '../reopen'

function assertCanBeMarked(order: Order, { expectedTotal = order.total }: PayInput) {
  const { number, total: amount, currency } = order
  const isUnpaidCardOrder = order.paymentMethod === 'stripe' && order.paymentStatus === 'unpaid'
  if (isUnpaidCardOrder) {
    const isCancelled = order.fulfilmentStatus === 'cancelled'
    throw conflict(isCancelled ? 'order_cancelled' : 'order_awaits_card', { number })
  }

  if (expectedTotal !== amount) {
    const values = { number, total: { amount, currency } }
    throw conflict('total_changed', values, { text: 'total_changed_unpaid' })
  }
}

/** The money is booked either way. If the order cannot be sent after all, it has to go back. */
function bookLatePayment(db: Db, actor: Actor, order: Order) {
  const isReopened = canReopen(db, order)
  const standing = isReopened ? reopenOrder(db, actor, order) : order
  const paid = recordPayment(db, standing, { actor: actor.name })

  dropUnsentMails(db, order.id, mail => mail.kind === 'overdue')
  if (isReopened) mailBuyer(db, 'reopened', paid)
  else updateRefundReminder(db, paid)
}

/** Staff confirm that a transfer or cash has arrived. */
export function markPaid(db: Db, actor: Actor, id: number, input: PayInput = {}): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    assertCanBeMarked(order, input)

    if (order.fulfilmentStatus === 'cancelled') {
      bookLatePayment(db, actor, order)
    } else {
      recordPayment(db, order, { actor: actor.name })
      mailBuyer(db, 'paid', order)
    }

    logOrderActivity(db, actor, 'paid', order)
    return { id }
  })
}

function assertCanBeUndone(db: Db, order: Order) {
  const { number } = order
  if (order.paymentStatus === 'unpaid') throw conflict('order_unpaid', { number })

  const hasRefunds = standingRefundsOf(db, order.id).length > 0
  if (!canUndoPayment(order) || hasRefunds || order.total === 0) {
    throw conflict('payment_stands', { number })
  }
}

/** For an order that was marked as paid by mistake. No money moves, and the buyer is not told. */
export function undoPayment(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    assertCanBeUndone(db, order)

    const unpaid = recordPaymentUndone(db, order, actor.name)
    dropUnsentMails(db, id, mail => mail.kind === 'paid' || mail.kind === 'reopened')

    if (order.fulfilmentStatus === 'cancelled') updateRefundReminder(db, unpaid)
    else if (order.unitsShipped === 0) updateOrder(db, id, deadlinesFor(db, order))

    logOrderActivity(db, actor, 'unpaid', order)
    return { id }
  })
}
