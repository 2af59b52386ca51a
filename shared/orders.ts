export const PAYMENT_STATUSES = ['unpaid', 'paid', 'partly_refunded', 'refunded'] as const
export const FULFILMENT_STATUSES = ['open', 'shipped', 'cancelled'] as const
export const PAYMENT_METHODS = ['manual', 'stripe'] as const
export const MANUAL_METHODS = ['transfer', 'cash'] as const

type PaymentStatus = (typeof PAYMENT_STATUSES)[number]
type FulfilmentStatus = (typeof FULFILMENT_STATUSES)[number]
type Status = PaymentStatus | FulfilmentStatus

const NEXT: Record<Status, Status[]> = {
  unpaid: ['paid'],
  paid: ['partly_refunded', 'refunded'],
  partly_refunded: ['partly_refunded', 'refunded'],
  refunded: [],

  open: ['shipped', 'cancelled'],
  shipped: [],
  cancelled: [],
}

export const canMove = (from: Status, to: Status) => NEXT[from].includes(to)

interface Standing {
  paymentMethod: (typeof PAYMENT_METHODS)[number]
  paymentStatus: PaymentStatus
  fulfilmentStatus: FulfilmentStatus
}

export const awaitsPayment = (order: Standing) =>
  order.paymentStatus === 'unpaid' && order.fulfilmentStatus !== 'cancelled'

export const awaitsCard = (order: Standing) =>
  awaitsPayment(order) && order.paymentMethod === 'stripe'

/** Only Stripe's word marks a card order paid, and it is not shipped before that. */
export const canMarkPaid = (order: Standing) => awaitsPayment(order) && !awaitsCard(order)
export const canShip = (order: Standing) =>
  canMove(order.fulfilmentStatus, 'shipped') && !awaitsCard(order)
