import { eq, getTableColumns, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { payments } from '#db/schema'
import { placeholdersFor } from '#platform/rows'
import { dayIn, now } from '#platform/time'
import type { PaymentShare } from '#shared/orders/payment-names'
import { sum } from '#shared/pricing/money'
import { readSettings } from '../../settings/settings'
import { findCardPayment } from '../card-payments'
import { updateOrder, type Order } from '../queries'

// Every movement of an order's money is a row here, and none is ever changed.

export type Payment = typeof payments.$inferSelect

/** By default it moves now, by the method that the buyer chose. */
export type Money = Pick<Payment, 'kind' | 'amount'> &
  Partial<Pick<Payment, 'method' | 'detail' | 'giftCardId' | 'at'>>

const insertPayment = prepared(db =>
  db.insert(payments).values(placeholdersFor(getTableColumns(payments))),
)

const selectOfOrder = prepared(db =>
  db
    .select()
    .from(payments)
    .where(eq(payments.orderId, placeholder('orderId')))
    .orderBy(payments.id),
)

export function paymentsOf(db: Db, orderId: number): Payment[] {
  return selectOfOrder(db).all({ orderId })
}

/** How the buyer chose to pay what no gift card does. */
export function chosenMethodOf(db: Db, order: Order): Pick<Payment, 'method' | 'detail'> {
  if (order.manualMethod) return { method: order.manualMethod, detail: '' }
  return { method: 'stripe', detail: findCardPayment(db, order.id)?.method ?? '' }
}

export function bookMoney(db: Db, order: Order, money: Money): void {
  const { id: orderId, test } = order
  const at = money.at ?? now()
  const day = dayIn(readSettings(db).timeZone, at)

  const defaults = { ...chosenMethodOf(db, order), giftCardId: null }
  insertPayment(db).run({ ...defaults, ...money, orderId, test, at, day })
}

/** Books money that counts towards what is paid, and returns the changed order. */
export function addToPaid(db: Db, order: Order, money: Money): Order {
  bookMoney(db, order, money)
  return updateOrder(db, order.id, { paid: order.paid + money.amount })
}

/** One sum for each method and gift card, in the order of their first use. */
export function sumByMethod(rows: PaymentShare[]): PaymentShare[] {
  const sums = new Map<string, PaymentShare>()
  for (const { method, detail, amount } of rows) {
    const key = `${method} ${detail}`
    sums.set(key, { method, detail, amount: amount + (sums.get(key)?.amount ?? 0) })
  }
  return [...sums.values()].filter(share => share.amount !== 0)
}

/** How an order has been paid. These add up to its `paid`. */
export function paidSharesOf(db: Db, order: Order): PaymentShare[] {
  if (order.paid === 0) return []

  const rows = paymentsOf(db, order.id)
  return sumByMethod(rows.filter(({ kind }) => kind === 'payment' || kind === 'repayment'))
}

export function findPaidDay(db: Db, order: Order): string | undefined {
  if (order.paymentStatus === 'unpaid' || order.imported) return undefined

  const rows = paymentsOf(db, order.id)
  const latest = rows.findLast(({ kind, amount }) => kind === 'payment' && amount > 0)
  // An order that cost nothing has no payment.
  return latest?.day ?? dayIn(readSettings(db).timeZone, order.createdAt)
}

/** What lost disputes have taken from an order. */
export function chargedBackOf(db: Db, order: Order): number {
  if (!order.disputed) return 0

  const chargebacks = paymentsOf(db, order.id).filter(({ kind }) => kind === 'chargeback')
  return sum(chargebacks.map(({ amount }) => -amount))
}
