export const PAYMENT_STATUSES = ['unpaid', 'paid', 'partly_refunded', 'refunded'] as const
export const FULFILMENT_STATUSES = ['open', 'shipped', 'cancelled'] as const
export const PAYMENT_METHODS = ['manual', 'stripe'] as const
export const MANUAL_METHODS = ['transfer', 'cash'] as const

export const DOCUMENT_KINDS = ['invoice', 'credit_note'] as const

/** The first two are before Stripe has answered, and after it has failed to. */
export const REFUND_STATES = ['requested', 'unknown', 'pending', 'succeeded', 'failed'] as const

type PaymentStatus = (typeof PAYMENT_STATUSES)[number]
type FulfilmentStatus = (typeof FULFILMENT_STATUSES)[number]
type Status = PaymentStatus | FulfilmentStatus

interface OrderState {
  paymentMethod: (typeof PAYMENT_METHODS)[number]
  paymentStatus: PaymentStatus
  fulfilmentStatus: FulfilmentStatus
}

const NEXT_STATUSES: Record<Status, Status[]> = {
  unpaid: ['paid'],
  paid: ['partly_refunded', 'refunded'],
  partly_refunded: ['partly_refunded', 'refunded'],
  refunded: [],

  open: ['shipped', 'cancelled'],
  shipped: [],
  cancelled: [],
}

/** Whether an order may go from one status to another. */
export function canMove(from: Status, to: Status): boolean {
  return NEXT_STATUSES[from].includes(to)
}

export function awaitsPayment(order: OrderState): boolean {
  return order.paymentStatus === 'unpaid' && order.fulfilmentStatus !== 'cancelled'
}

export function awaitsCard(order: OrderState): boolean {
  return awaitsPayment(order) && order.paymentMethod === 'stripe'
}

/** Only Stripe marks a card order paid. */
export function canMarkPaid(order: OrderState): boolean {
  return awaitsPayment(order) && !awaitsCard(order)
}

/** A card order is not shipped before it is paid. */
export function canShip(order: OrderState): boolean {
  return canMove(order.fulfilmentStatus, 'shipped') && !awaitsCard(order)
}

export function canCancel(order: OrderState): boolean {
  return canMove(order.fulfilmentStatus, 'cancelled')
}

type ShippingWarning = 'withdrawn' | 'disputed' | 'test' | 'refunded'

/** Why an order that can be shipped probably should not be. */
export function shippingWarnings(
  order: OrderState & Record<'withdrawn' | 'disputed' | 'test', boolean>,
): ShippingWarning[] {
  const applies = { ...order, refunded: order.paymentStatus === 'refunded' }
  const warnings: ShippingWarning[] = ['withdrawn', 'disputed', 'test', 'refunded']
  return warnings.filter(warning => applies[warning])
}
