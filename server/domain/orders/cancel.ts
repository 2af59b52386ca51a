import { write, type Db } from '#db/client'
import { conflict } from '#platform/errors'
import { now } from '#platform/time'
import { canComeBack } from '#shared/orders/order'
import type { CancelInput } from '#shared/schemas/orders'
import type { Actor } from '../activity/log'
import { findCardPayment, updateCardPayment } from './card-payments'
import { addOrderEvent, logOrderActivity } from './history'
import { mailBuyer } from './mails'
import { getOrder, type Order } from './queries'
import { markCancelled } from './status'
import { dropUnsentMails } from '../outbox/queue'
import { releaseDiscountUse } from '../pricing/discount-codes'
import { addOrderReminder, completeReminder } from '../todos/reminders'
import { restockOrder } from './fulfilment/restock'
import { refundableOf } from '#shared/orders/balance'
import { releaseGiftCards } from './paying/back-to-gift-cards'
import { disableSoldGiftCards } from './paying/sold-gift-cards'
import { createFixedRefund } from './refunds/create'
import { completeRefund } from './refunds/outcome'
import { standingRefundsOf } from './refunds/queries'
import { refundableBeside } from './refunds/refundable'
import { dropOpenReturns } from './returns/holds'

/** It is cancelled and still paid. While a dispute is open or lost, the buyer's bank has the money. */
export function isOwedRefund(order: Order): boolean {
  const isPaid = refundableOf(order) > 0
  return order.fulfilmentStatus === 'cancelled' && isPaid && !order.disputed && !order.imported
}

export function updateRefundReminder(db: Db, order: Order): void {
  if (isOwedRefund(order)) addOrderReminder(db, 'refund', order)
  else completeReminder(db, 'refund', order.id)
}

/** An order that was paid is refunded. One that was not has its cards' payments undone. */
function giveBackToGiftCards(db: Db, order: Order, actorName: string) {
  const amount = refundableBeside(db, order, standingRefundsOf(db, order.id)).sources.giftCards
  if (amount === 0) return

  if (order.paymentStatus === 'unpaid') {
    releaseGiftCards(db, order, amount, actorName)
  } else {
    const refund = createFixedRefund(db, { name: actorName }, order, {
      amount,
      toGiftCards: amount,
    })
    completeRefund(db, refund)
  }
}

/**
 * Cancels, and gives back the discount's use, the gift cards' money and, if asked, the stock. The
 * transition table lets this happen once.
 */
export function recordCancellation(
  db: Db,
  order: Order,
  { restock }: CancelInput,
  actorName = '',
): void {
  const cancelled = markCancelled(db, order, { actor: actorName })
  if (order.discountId) releaseDiscountUse(db, order.discountId)

  giveBackToGiftCards(db, cancelled, actorName)
  disableSoldGiftCards(db, order, actorName)
  dropOpenReturns(db, order, actorName)

  updateRefundReminder(db, getOrder(db, order.id))
  if (restock) restockOrder(db, order, actorName)
}

/** What has left the shop goes back into stock only when staff say that it is here again. */
function recordReturn(db: Db, actor: Actor, order: Order, { returned }: CancelInput) {
  if (!returned) {
    const code = order.fulfilmentStatus === 'shipped' ? 'order_shipped' : 'order_partly_shipped'
    throw conflict(code, { number: order.number })
  }

  addOrderEvent(db, order.id, { kind: 'returned', actor: actor.name })
  dropUnsentMails(db, order.id, mail => mail.shipmentId !== null)
}

/** A cancellation by staff, of which the buyer is told. */
export function cancelOrder(db: Db, actor: Actor, id: number, input: CancelInput): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    const isReturn = canComeBack(order)
    if (isReturn) recordReturn(db, actor, order, input)

    recordCancellation(db, order, input, actor.name)
    mailBuyer(db, isReturn ? 'returned' : 'cancelled', order)

    // The payments job then closes Stripe's page, so that it can no longer be paid.
    const payment = findCardPayment(db, id)
    if (payment?.dueAt) updateCardPayment(db, id, { dueAt: now() })

    logOrderActivity(db, actor, 'cancelled', order)
    return { id }
  })
}
