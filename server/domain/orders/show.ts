import type { Db } from '#db/client'
import { fullName } from '#shared/catalog'
import { awaitsCard, awaitsPayment } from '#shared/orders'
import { findMailFailure } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import { findCardPayment } from './card-payments'
import { listOrderEvents } from './history'
import { getOrder, linesOf, type Order, type OrderLine } from './queries'

export type OrderSummary = ReturnType<typeof describeOrderSummary>
export type OrderDetails = ReturnType<typeof describeOrder>

/** A line as text, as in "2 × Mug (Blue)". */
export function lineLabel(line: Pick<OrderLine, 'quantity' | 'name' | 'title'>): string {
  return `${line.quantity} × ${fullName(line.name, line.title)}`
}

/** An order as a row of a list. */
export function describeOrderSummary(order: Order) {
  const { subtotal, discount, shipping, tax, total } = order

  return {
    id: order.id,
    number: order.number,
    token: order.token,
    email: order.email,
    name: order.address.name,
    createdAt: order.createdAt,
    paymentMethod: order.paymentMethod,
    paymentStatus: order.paymentStatus,
    fulfilmentStatus: order.fulfilmentStatus,
    refunded: order.refunded,
    totals: { subtotal, discount, shipping, tax, total },
  }
}

function describeLine(line: OrderLine) {
  return {
    id: line.id,
    productId: line.productId,
    variantId: line.variantId,
    name: line.name,
    title: line.title,
    sku: line.sku,
    imageUrl: line.imageUrl,
    unitPrice: line.unitPrice,
    quantity: line.quantity,
    discount: line.discount,
    tax: line.tax,
    total: line.total,
  }
}

function paymentUrlOf(db: Db, order: Order) {
  if (!awaitsCard(order)) return null
  return findCardPayment(db, order.id)?.url || null
}

function paymentInstructionsFor(db: Db, order: Order) {
  const awaitsTransfer = order.manualMethod === 'transfer' && awaitsPayment(order)
  return awaitsTransfer ? readSettings(db).paymentInstructions : ''
}

/** An order as its buyer may see it. */
export function describeOrder(db: Db, order: Order) {
  return {
    ...describeOrderSummary(order),
    address: order.address,
    currency: order.currency,
    manualMethod: order.manualMethod,
    shippingMethod: order.shippingMethod,
    tracking: order.tracking,
    discountCode: order.discountCode,
    taxRate: order.taxRate,
    pricesIncludeTax: order.pricesIncludeTax,
    paymentUrl: paymentUrlOf(db, order),
    paymentInstructions: paymentInstructionsFor(db, order),
    lines: linesOf(db, order.id).map(describeLine),
  }
}

/** An order as staff see it: with its history, and the seller's details for its invoice. */
export function showOrderForStaff(db: Db, id: number) {
  const order = getOrder(db, id)

  return {
    ...describeOrder(db, order),
    userId: order.userId,
    sellerAddress: readSettings(db).address,
    mailFailure: findMailFailure(db, id, order.email) ?? null,
    history: listOrderEvents(db, id),
  }
}
