import type { Db } from '#db/client'
import type { PaymentShare } from '#shared/orders/payment-names'
import { documentsOf, findInvoice, issueDocument } from './documents'
import { wasCancelledAt, type OrderEvent } from '../history'
import { BY_EXCHANGE } from '../paying/exchanges'
import { bookMoney, chosenMethodOf, paidSharesOf } from '../paying/ledger'
import { partsOf, type Order } from '../queries'
import { partsWithout, sentAmountOf, succeededRefundsOf, type Refund } from '../refunds/queries'
import { feeKeptFrom } from '../returns/queries'

// What each event of an order puts into the accounts, under the event's own date. A cancellation
// credits all that is left, so what happens after it moves money and needs no document.

function invoiceOnce(db: Db, order: Order, event: OrderEvent, cause: 'paid' | 'shipped') {
  if (findInvoice(db, order.id) || wasCancelledAt(db, event)) return
  issueDocument(db, order, {
    kind: 'invoice',
    cause,
    at: event.at,
    refundLines: partsOf(db, order),
    payments: paidSharesOf(db, order),
  })
}

function creditWhatIsLeft(db: Db, order: Order, { at }: OrderEvent) {
  const corrects = findInvoice(db, order.id)
  if (!corrects) return

  const refundLines = partsWithout(db, order, succeededRefundsOf(db, order.id))
  issueDocument(db, order, { kind: 'credit_note', cause: 'cancelled', at, refundLines, corrects })
}

/** An invoice that the payment caused is credited. Goods that have left since get a new one. */
function takeBackInvoice(db: Db, order: Order, event: OrderEvent) {
  const { at } = event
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
  const { kind } = event
  if (kind === 'paid' || kind === 'shipped') invoiceOnce(db, order, event, kind)
  if (kind === 'cancelled') creditWhatIsLeft(db, order, event)
  if (kind === 'payment_undone') takeBackInvoice(db, order, event)
}

/** Books the money that a refund sends by the order's own method, and returns that share. */
export function bookSentAmount(db: Db, order: Order, refund: Refund, at: string): PaymentShare[] {
  const amount = sentAmountOf(refund)
  if (amount === 0) return []

  bookMoney(db, order, { kind: 'refund', amount: -amount, at })
  return [{ ...chosenMethodOf(db, order), amount }]
}

/** `payments` says where the money has gone. */
export function creditRefund(
  db: Db,
  order: Order,
  refund: Refund,
  event: OrderEvent,
  payments: PaymentShare[],
): void {
  const corrects = findInvoice(db, order.id)
  if (!corrects || wasCancelledAt(db, event)) return

  const { id: refundId, refundLines } = refund
  issueDocument(db, order, {
    kind: 'credit_note',
    cause: 'refunded',
    at: event.at,
    refundLines,
    corrects,
    refundId,
    payments,
    returnFee: feeKeptFrom(db, refund),
  })
}

/** A credit note never changes, so another invoice takes it back. */
export function bookFailedRefund(db: Db, order: Order, refund: Refund, at: string): void {
  const { id: refundId, refundLines } = refund
  const amount = sentAmountOf(refund)
  bookMoney(db, order, { kind: 'refund', amount, at })
  // It is the exchange's money again, until another refund takes it.
  if (refund.fromExchange > 0)
    bookMoney(db, order, { ...BY_EXCHANGE, kind: 'refund', amount: -amount, at })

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
