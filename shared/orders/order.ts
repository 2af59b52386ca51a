import { hasAnswers } from '../questions'

export const PAYMENT_STATUSES = ['unpaid', 'paid', 'partly_refunded', 'refunded'] as const
export const FULFILMENT_STATUSES = ['open', 'shipped', 'cancelled'] as const
export const PAYMENT_METHODS = ['manual', 'stripe'] as const
export const MANUAL_METHODS = ['transfer', 'cash'] as const
/** Every way in which money comes and goes. An exchange moves it from one order to another. */
export const MONEY_METHODS = [...MANUAL_METHODS, 'stripe', 'gift_card', 'exchange'] as const

export const DOCUMENT_KINDS = ['invoice', 'credit_note'] as const

/** The first two are before Stripe has answered, and after it has failed to. */
export const REFUND_STATES = ['requested', 'unknown', 'pending', 'succeeded', 'failed'] as const

export type PaymentStatus = (typeof PAYMENT_STATUSES)[number]
type FulfilmentStatus = (typeof FULFILMENT_STATUSES)[number]
type Status = PaymentStatus | FulfilmentStatus

export interface OrderState {
  paymentMethod: (typeof PAYMENT_METHODS)[number]
  paymentStatus: PaymentStatus
  fulfilmentStatus: FulfilmentStatus
  /** History from another shop, on which nothing is done here. */
  imported: boolean
}

/** So many units of one of an order's lines. */
export interface LineUnits {
  id: number
  quantity: number
}

/** A gift card or a download reaches its buyer once it is paid, with nothing for staff to do. */
export function isDeliveredByItself(line: {
  giftCard: boolean
  needsShipping: boolean
  downloadId?: number | null
}): boolean {
  return line.giftCard || (Boolean(line.downloadId) && !line.needsShipping)
}

/** When staff change an order, such a line is known by its id and can only become smaller. */
export function isOneOfAKind(line: {
  variantId: number | null
  giftCard: boolean
  answers: string[]
}): boolean {
  return line.variantId === null || line.giftCard || hasAnswers(line)
}

/** What decides whether an order can be packed. */
interface PackingState extends OrderState {
  manualMethod: (typeof MANUAL_METHODS)[number] | null
  unitsShipped: number
  unitsToShip: number
  withdrawn: boolean
  disputed: boolean
  test: boolean
  paymentPending: boolean
  exchangeOfId: number | null
}

const NEXT_STATUSES: Record<Status, Status[]> = {
  unpaid: ['paid'],
  // The wrong order was marked as paid.
  paid: ['partly_refunded', 'refunded', 'unpaid'],
  partly_refunded: ['partly_refunded', 'refunded'],
  refunded: [],

  open: ['shipped', 'cancelled'],
  // A shipment is undone, or a parcel comes back.
  shipped: ['open', 'cancelled'],
  // Its payment has come after all.
  cancelled: ['open'],
}

/** Such as #1001. An imported order keeps the name that it had. */
export function orderLabel(order: { number: number; importedName: string | null }): string {
  return order.importedName ?? `#${order.number}`
}

/** Whether an order may go from one status to another. */
export function canMove(from: Status, to: Status): boolean {
  return NEXT_STATUSES[from].includes(to)
}

export function awaitsPayment(order: OrderState): boolean {
  const isUnpaid = order.paymentStatus === 'unpaid' && order.fulfilmentStatus !== 'cancelled'
  return isUnpaid && !order.imported
}

/** An order's name is the same with or without a # before it. */
export function withoutHash(name: string): string {
  return name.replace(/^#/, '')
}

/** Whether the buyer is to pay by transfer, and the shop has not said where to. */
export function awaitsBankDetails(order: {
  manualMethod: string | null
  bankAccount: object | null
  paymentInstructions: string
}): boolean {
  const hasAccount = order.bankAccount !== null || order.paymentInstructions !== ''
  return order.manualMethod === 'transfer' && !hasAccount
}

/** A buyer who has withdrawn is not asked for money. */
export function asksForPayment(order: OrderState & { withdrawn: boolean }): boolean {
  return awaitsPayment(order) && !order.withdrawn
}

/** Whatever the buyer chooses on Stripe's page, the code calls it a card. */
export function awaitsCard(order: OrderState): boolean {
  return awaitsPayment(order) && order.paymentMethod === 'stripe'
}

/** Only Stripe marks a card order paid. */
export function canMarkPaid(order: OrderState): boolean {
  return awaitsPayment(order) && !awaitsCard(order)
}

/** A transfer may still arrive after its order was cancelled. */
export function canBookLatePayment(order: OrderState): boolean {
  const isUnpaid = order.paymentStatus === 'unpaid' && order.fulfilmentStatus === 'cancelled'
  return isUnpaid && order.paymentMethod === 'manual' && !order.imported
}

/** An order that has all its money may be paid again by mistake. */
export function canRecordPayment(order: OrderState): boolean {
  const isClosed = order.fulfilmentStatus === 'cancelled' && order.paymentStatus !== 'unpaid'
  return order.paymentMethod === 'manual' && !isClosed && !order.imported
}

/** What an exchange costs more is due before it ships, unless it is paid on delivery. */
export function awaitsDifference(order: PackingState): boolean {
  return order.exchangeOfId !== null && awaitsPayment(order) && order.manualMethod !== 'cash'
}

/** A card order is not shipped before it is paid. */
export function canShip(order: PackingState): boolean {
  const waitsForMoney = awaitsCard(order) || awaitsDifference(order)
  return order.unitsToShip > 0 && !waitsForMoney && !order.imported
}

/** Once something has left the shop, only its coming back closes the order. */
export function canCancel(order: PackingState): boolean {
  return order.fulfilmentStatus === 'open' && order.unitsShipped === 0 && !order.imported
}

export function canComeBack(order: PackingState): boolean {
  return order.fulfilmentStatus !== 'cancelled' && order.unitsShipped > 0 && !order.imported
}

export function canChangeLines(order: PackingState): boolean {
  return canMarkPaid(order) && order.unitsShipped === 0 && order.exchangeOfId === null
}

/** A paid order has its invoice, so a change to it makes a new order. */
export function canSwapLines(order: PackingState): boolean {
  const isPaid = order.paymentStatus !== 'unpaid' && !order.disputed
  return isPaid && order.unitsShipped === 0 && order.unitsToShip > 0 && !order.imported
}

const SHIPPING_WARNINGS = [
  'imported',
  'refunded',
  'withdrawn',
  'disputed',
  'test',
  'paymentPending',
  'unpaid',
] as const
type ShippingWarning = (typeof SHIPPING_WARNINGS)[number]

/** Why an open order probably should not be shipped. */
export function shippingWarnings(order: PackingState): ShippingWarning[] {
  const isUnpaid = order.paymentStatus === 'unpaid'
  const isPaidOnDelivery = order.manualMethod === 'cash' && order.unitsToShip > 0
  const applies = {
    ...order,
    refunded: order.unitsToShip === 0 && !isUnpaid,
    unpaid: isUnpaid && !isPaidOnDelivery,
  }
  if (order.imported) return ['imported']
  return SHIPPING_WARNINGS.filter(warning => applies[warning])
}

export type HoldReason = ShippingWarning | 'shipped' | 'cancelled'

/** Why an order is left out when many are shipped at once, if it is. */
export function reasonToHold(order: PackingState): HoldReason | undefined {
  if (order.fulfilmentStatus !== 'open') return order.fulfilmentStatus
  return shippingWarnings(order)[0]
}
