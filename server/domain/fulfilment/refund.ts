import { write, type Db } from '#db/client'
import { conflict } from '#platform/errors'
import { formatMoney } from '#shared/format'
import type { RefundInput } from '#shared/schemas/orders'
import type { Actor } from '../activity/log'
import { hasOrderEvent, logOrderActivity, type NewOrderEvent } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import { getOrder, type Order } from '../orders/queries'
import { changeOrderStatus } from '../orders/status'

export function assertRefundable(order: Order, amount: number): void {
  if (order.paymentStatus === 'unpaid') throw conflict('order_unpaid', { number: order.number })

  const refundable = order.total - order.refunded
  if (amount > refundable) {
    const left = { amount: refundable, currency: order.currency }
    throw conflict('refund_too_large', { left }, { field: 'amount' })
  }
}

/** Writes a refund onto an order, once for each key. It moves no money. */
export function recordRefund(
  db: Db,
  actor: Actor,
  id: number,
  { amount, note, key }: RefundInput,
): void {
  write(db, () => {
    if (hasOrderEvent(db, id, key)) return

    const order = getOrder(db, id)
    assertRefundable(order, amount)

    const refunded = order.refunded + amount
    const paymentStatus = refunded === order.total ? 'refunded' : 'partly_refunded'
    const event: NewOrderEvent = { kind: 'refunded', amount, note, key, actor: actor.name }
    changeOrderStatus(db, order, { refunded, paymentStatus }, event)

    mailBuyer(db, 'refunded', order, amount)
    logOrderActivity(db, actor, 'refunded', order, [formatMoney(amount, order.currency, 'en')])
  })
}
