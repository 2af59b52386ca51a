import { and, desc, eq, getTableColumns, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { payments } from '#db/schema'
import { placeholdersFor } from '#platform/rows'
import { dayIn } from '#platform/time'
import { sum } from '#shared/pricing/money'
import { readSettings } from '../../settings/settings'
import { documentsOf, findInvoice, issueDocument } from './documents'
import { wasCancelledAt, type OrderEvent } from '../history'
import { partsOf, type Order } from '../queries'
import { partsWithout, succeededRefundsOf, type Refund } from '../refunds/queries'

// What each event of an order puts into the accounts, under the event's own date. A cancellation
// credits all that is left, so what happens after it moves money and needs no document.

type Payment = typeof payments.$inferSelect

const insertPayment = prepared(db =>
  db.insert(payments).values(placeholdersFor(getTableColumns(payments))),
)

const selectLatestPayment = prepared(db =>
  db
    .select({ day: payments.day })
    .from(payments)
    .where(and(eq(payments.orderId, placeholder('orderId')), eq(payments.kind, 'payment')))
    .orderBy(desc(payments.id)),
)

export function methodOf(order: Order): Payment['method'] {
  return order.manualMethod ?? 'stripe'
}

export function findPaidDay(db: Db, order: Order): string | undefined {
  if (order.paymentStatus === 'unpaid') return undefined
  return selectLatestPayment(db).get({ orderId: order.id })?.day
}

/** What lost disputes have taken from an order. */
export function chargedBackOf(db: Db, order: Order): number {
  if (!order.disputed) return 0

  const isChargeback = and(eq(payments.orderId, order.id), eq(payments.kind, 'chargeback'))
  const chargebacks = db.select().from(payments).where(isChargeback).all()
  return sum(chargebacks.map(({ amount }) => -amount))
}

export function bookMoney(
  db: Db,
  order: Order,
  money: Pick<Payment, 'kind' | 'amount' | 'at'>,
): void {
  const { id: orderId, test } = order
  const day = dayIn(readSettings(db).timeZone, money.at)
  insertPayment(db).run({ ...money, orderId, method: methodOf(order), test, day })
}

function invoiceOnce(db: Db, order: Order, event: OrderEvent, cause: 'paid' | 'shipped') {
  if (findInvoice(db, order.id) || wasCancelledAt(db, event)) return
  issueDocument(db, order, {
    kind: 'invoice',
    cause,
    at: event.at,
    refundLines: partsOf(db, order),
  })
}

function creditWhatIsLeft(db: Db, order: Order, { at }: OrderEvent) {
  const corrects = findInvoice(db, order.id)
  if (!corrects) return

  const refundLines = partsWithout(db, order, succeededRefundsOf(db, order.id))
  issueDocument(db, order, { kind: 'credit_note', cause: 'cancelled', at, refundLines, corrects })
}

/** An invoice that the payment caused is credited. Goods that have left since get a new one. */
function takeBackPayment(db: Db, order: Order, event: OrderEvent) {
  const { at } = event
  bookMoney(db, order, { kind: 'payment', amount: -order.total, at })

  const corrects = findInvoice(db, order.id)
  if (corrects?.content.cause !== 'paid') return

  const refundLines = partsOf(db, order)
  issueDocument(db, order, {
    kind: 'credit_note',
    cause: 'payment_undone',
    at,
    refundLines,
    corrects,
  })
  if (order.unitsShipped > 0) invoiceOnce(db, order, event, 'shipped')
}

/** An order is invoiced when it is first paid or shipped. */
export function bookStatusChange(db: Db, order: Order, event: OrderEvent): void {
  const { kind, at } = event
  if (kind === 'paid') bookMoney(db, order, { kind: 'payment', amount: order.total, at })
  if (kind === 'paid' || kind === 'shipped') invoiceOnce(db, order, event, kind)
  if (kind === 'cancelled') creditWhatIsLeft(db, order, event)
  if (kind === 'payment_undone') takeBackPayment(db, order, event)
}

export function bookRefund(db: Db, order: Order, refund: Refund, event: OrderEvent): void {
  const { id: refundId, amount, refundLines } = refund
  const { at } = event
  if (amount > 0) bookMoney(db, order, { kind: 'refund', amount: -amount, at })

  const corrects = findInvoice(db, order.id)
  if (!corrects || wasCancelledAt(db, event)) return
  issueDocument(db, order, {
    kind: 'credit_note',
    cause: 'refunded',
    at,
    refundLines,
    corrects,
    refundId,
  })
}

/** A credit note never changes, so another invoice takes it back. */
export function bookFailedRefund(db: Db, order: Order, refund: Refund, at: string): void {
  const { id: refundId, amount, refundLines } = refund
  bookMoney(db, order, { kind: 'refund', amount, at })

  const corrects = documentsOf(db, order.id).find(document => document.refundId === refundId)
  if (!corrects || order.fulfilmentStatus === 'cancelled') return
  issueDocument(db, order, {
    kind: 'invoice',
    cause: 'refund_failed',
    at,
    refundLines,
    corrects,
    refundId,
  })
}
