import { write, type Db } from '#db/client'
import { now } from '#platform/time'
import type { Actor } from '../activity/log'
import { findCardPayment, updateCardPayment } from '../orders/card-payments'
import { logOrderActivity, type NewOrderEvent } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import { getOrder, type Order } from '../orders/queries'
import { changeOrderStatus } from '../orders/status'
import { releaseDiscountUse } from '../pricing/discount-codes'
import { addOrderReminder, completeReminder } from '../todos/reminders'
import { restockOrder } from './restock'

interface CancelOptions {
  restock: boolean
}

/** For a cancelled order. While a dispute is open or lost, the buyer's bank has the money. */
export function updateRefundReminder(db: Db, order: Order): void {
  const isPaid = order.paymentStatus !== 'unpaid' && order.refunded < order.total
  if (isPaid && !order.disputed) addOrderReminder(db, 'refund', order)
  else completeReminder(db, 'refund', order.id)
}

/**
 * Cancels, and gives back the discount's use and, if asked, the stock. The transition table lets
 * this happen once.
 */
export function recordCancellation(
  db: Db,
  order: Order,
  { restock }: CancelOptions,
  actorName = '',
): void {
  const event: NewOrderEvent = { kind: 'cancelled', actor: actorName }
  changeOrderStatus(db, order, { fulfilmentStatus: 'cancelled' }, event)
  if (order.discountId) releaseDiscountUse(db, order.discountId)

  updateRefundReminder(db, order)

  if (restock) restockOrder(db, order, actorName)
}

/** A cancellation by staff, of which the buyer is told. */
export function cancelOrder(
  db: Db,
  actor: Actor,
  id: number,
  options: CancelOptions,
): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    recordCancellation(db, order, options, actor.name)
    mailBuyer(db, 'cancelled', order)

    // The payments job then closes Stripe's page, so that it can no longer be paid.
    const payment = findCardPayment(db, id)
    if (payment?.dueAt) updateCardPayment(db, id, { dueAt: now() })

    logOrderActivity(db, actor, 'cancelled', order)
    return { id }
  })
}
