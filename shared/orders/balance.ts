import { awaitsPayment, type OrderState, type PaymentStatus } from './order'
import { totalOf, type RefundLine } from './refund-lines'

// An order has any number of payments and refunds. All that is said of its money follows from three
// sums, by the functions here.

export interface Sums {
  total: number
  /** Its payments of all kinds, less those that were undone or given back. */
  paid: number
  /** Its refunds that have succeeded. */
  refunded: number
}

/** What has been paid in each of the two ways, and is not yet refunded. */
export interface Sources {
  giftCards: number
  other: number
}

export function dueOf(order: OrderState & Sums): number {
  return awaitsPayment(order) ? order.total - order.paid : 0
}

/** This goes back without a credit note, since it was never a sale. */
export function overpaidOf({ total, paid }: Sums): number {
  return Math.max(0, paid - total)
}

/** A cancelled order may have been paid only in part. */
export function refundableOf({ total, paid, refunded }: Sums): number {
  return Math.min(total, paid) - refunded
}

export function canRefund(order: OrderState & Pick<Sums, 'paid'>): boolean {
  const isPartOfCancelled = order.fulfilmentStatus === 'cancelled' && order.paid > 0
  return order.paymentStatus !== 'unpaid' || isPartOfCancelled
}

/** An order is unpaid until nothing is due. */
export function paymentStatusOf(sums: Sums): PaymentStatus {
  if (sums.refunded === 0) return sums.paid >= sums.total ? 'paid' : 'unpaid'
  return refundableOf(sums) === 0 ? 'refunded' : 'partly_refunded'
}

/** A refund goes to the gift cards first, but not the price of a gift card, which none has paid. */
export function giftCardShareOf(refundLines: RefundLine[], left: Sources): number {
  const amount = totalOf(refundLines)
  const forGoods = totalOf(refundLines.filter(refundLine => !refundLine.isGiftCard))
  const beyondOtherPayments = amount - Math.max(0, left.other)
  return Math.min(left.giftCards, Math.max(forGoods, beyondOtherPayments))
}

/** Takes an amount from several balances, each as far as it goes, and gives what each has paid. */
export function takeInTurn(amount: number, balances: number[]): number[] {
  const shares: number[] = []
  let rest = amount

  for (const balance of balances) {
    const share = Math.min(balance, rest)
    shares.push(share)
    rest -= share
  }
  return shares
}
