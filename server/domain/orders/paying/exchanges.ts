import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orders } from '#db/schema'
import type { PaymentShare } from '#shared/orders/payment-names'
import { sum } from '#shared/pricing/money'
import type { Order } from '../queries'
import {
  sentAmountOf,
  standingRefundsOf,
  succeededRefundsOf,
  type Refund,
} from '../refunds/queries'
import { bookMoney, paidSharesOf } from './ledger'

// An exchange's order is paid with the value of what it replaces. If it is refunded, that value goes
// back to the original order, whose payment is the only one that can take it to the buyer.

export const BY_EXCHANGE = { method: 'exchange', detail: '' } as const

const selectExchanges = prepared(db =>
  db
    .select()
    .from(orders)
    .where(eq(orders.exchangeOfId, placeholder('orderId'))),
)

export function exchangesOf(db: Db, orderId: number): Order[] {
  return selectExchanges(db).all({ orderId })
}

/** How much of some money for the buyer is beyond what this order's own method can send. */
export function originalShareOf(db: Db, order: Order, amount: number): number {
  if (!order.exchangeOfId) return 0

  const shares = paidSharesOf(db, order).filter(share => share.method === 'exchange')
  const paidItself = Math.min(order.paid, order.total) - sum(shares.map(share => share.amount))
  const sent = sum(standingRefundsOf(db, order.id).map(sentAmountOf))
  const canSend = Math.max(0, paidItself - sent)
  return Math.max(0, amount - canSend)
}

/** What its exchanges have given back, and no refund is taking to the buyer. */
export function owedFromExchanges(db: Db, order: Order): number {
  const ofExchanges = exchangesOf(db, order.id).flatMap(({ id }) => succeededRefundsOf(db, id))
  const givenBack = sum(ofExchanges.map(refund => refund.toOriginal))
  const passedOn = sum(standingRefundsOf(db, order.id).map(refund => refund.fromExchange))
  return givenBack - passedOn
}

/** Books what a refund moves between orders, and returns that share for its credit note. */
export function bookExchangeShare(db: Db, order: Order, refund: Refund): PaymentShare[] {
  const amount = refund.toExchange + refund.toOriginal - refund.fromExchange
  if (amount === 0) return []

  bookMoney(db, order, { ...BY_EXCHANGE, kind: 'refund', amount: -amount })
  return [{ ...BY_EXCHANGE, amount }]
}
