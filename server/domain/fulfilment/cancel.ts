import { and, eq, gt, sql } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { discounts, orderLines } from '#db/schema'
import { formatMoney } from '#shared/format'
import { awaitsCard } from '#shared/orders'
import type { RefundInput } from '#shared/schemas/orders'
import { logActivity, type Actor } from '../activity/log'
import { moveStock } from '../catalog/stock'
import { conflict } from '#platform/errors'
import { mailBuyer } from '../orders/mails'
import { paymentOf, updatePayment } from '../orders/card-payments'
import { now } from '#platform/time'
import { remindOfOrder } from '../todos/reminders'
import { addEvent, hasEvent, type Order } from '../orders/create'
import { linesOf, orderById } from '../orders/show'
import { moveOrder, settle } from '../orders/status'

/** One change to an order by a member of staff, logged in the same transaction. */
function act(
  db: Db,
  actor: Actor,
  id: number,
  verb: Parameters<typeof logActivity>[2],
  change: (order: Order) => unknown,
  changes?: string[],
) {
  return write(db, () => {
    const order = orderById(db, id)
    change(order)
    logActivity(db, actor, verb, { kind: 'order', id, label: `#${order.number}` }, changes)
    return { id }
  })
}

export const markPaid = (db: Db, actor: Actor, id: number) =>
  act(db, actor, id, 'paid', order => {
    if (order.fulfilmentStatus === 'cancelled')
      throw conflict('order_cancelled', { number: order.number })
    if (awaitsCard(order)) throw conflict('order_awaits_card', { number: order.number })
    settle(db, order, { actor: actor.name })
  })

export const shipOrder = (db: Db, actor: Actor, id: number, tracking: string) =>
  act(db, actor, id, 'shipped', order => {
    if (awaitsCard(order)) throw conflict('order_awaits_card', { number: order.number })
    moveOrder(
      db,
      order,
      { fulfilmentStatus: 'shipped', tracking },
      { kind: 'shipped', note: tracking, actor: actor.name },
    )
    mailBuyer(db, 'shipped', order)
  })

/** Cancels, and gives back the discount's use and, if asked, the stock. The transition table lets this happen once. */
export function withdraw(db: Db, order: Order, restock: boolean, actor = '') {
  moveOrder(db, order, { fulfilmentStatus: 'cancelled' }, { kind: 'cancelled', actor })
  if (order.discountId)
    db.update(discounts)
      .set({ uses: sql`${discounts.uses} - 1` })
      .where(and(eq(discounts.id, order.discountId), gt(discounts.uses, 0)))
      .run()
  if (order.paymentStatus !== 'unpaid' && order.refunded < order.total)
    remindOfOrder(db, 'refund', order)
  if (!restock) return
  for (const { variantId, taken } of linesOf(db).all(order)) {
    if (variantId && taken)
      moveStock(db, variantId, taken, { reason: 'cancelled', note: `#${order.number}`, actor })
  }
  db.update(orderLines).set({ taken: 0 }).where(eq(orderLines.orderId, order.id)).run()
}

export const cancelOrder = (db: Db, actor: Actor, id: number, restock: boolean) =>
  act(db, actor, id, 'cancelled', order => {
    withdraw(db, order, restock, actor.name)
    mailBuyer(db, 'cancelled', order)
    // The sweep then closes Stripe's page, so that it can no longer be paid.
    if (paymentOf(db, id)?.dueAt) updatePayment(db, id, { dueAt: now() })
  })

export const addNote = (db: Db, actor: Actor, id: number, note: string) =>
  act(db, actor, id, 'noted', () =>
    addEvent(db, { orderId: id, kind: 'note', note, actor: actor.name }),
  )

export function assertRefundable(order: Order, amount: number) {
  const left = order.total - order.refunded
  if (order.paymentStatus === 'unpaid') throw conflict('order_unpaid', { number: order.number })
  if (amount > left)
    throw conflict(
      'refund_too_large',
      { left: { amount: left, currency: order.currency } },
      { field: 'amount' },
    )
}

export function recordRefund(db: Db, actor: Actor, id: number, { amount, note, key }: RefundInput) {
  return write(db, () =>
    hasEvent(db, id, key)
      ? { id }
      : act(
          db,
          actor,
          id,
          'refunded',
          order => {
            assertRefundable(order, amount)
            const refunded = order.refunded + amount
            moveOrder(
              db,
              order,
              {
                refunded,
                paymentStatus: refunded === order.total ? 'refunded' : 'partly_refunded',
              },
              { kind: 'refunded', amount, note, key, actor: actor.name },
            )
            mailBuyer(db, 'refunded', order, amount)
          },
          [formatMoney(amount, orderById(db, id).currency, 'en')],
        ),
  )
}
