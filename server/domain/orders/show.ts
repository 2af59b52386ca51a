import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderLines, orders } from '#db/schema'
import { awaitsCard, awaitsPayment } from '#shared/orders'
import type { ListQuery } from '#shared/schemas/common'
import { found } from '#platform/errors'
import { listPage } from '#platform/lists'
import { paymentOf } from './card-payments'
import { readSettings } from '../settings/settings'
import type { Order } from './create'

export const linesOf = prepared(db =>
  db
    .select()
    .from(orderLines)
    .where(eq(orderLines.orderId, placeholder('id')))
    .orderBy(orderLines.id),
)

const totalsOf = ({ subtotal, discount, shipping, tax, total }: Order) => ({
  subtotal,
  discount,
  shipping,
  tax,
  total,
})

export function orderSummary(order: Order) {
  const {
    id,
    number,
    token,
    email,
    createdAt,
    paymentMethod,
    paymentStatus,
    fulfilmentStatus,
    refunded,
  } = order
  return {
    id,
    number,
    token,
    email,
    name: order.address.name,
    createdAt,
    paymentMethod,
    paymentStatus,
    fulfilmentStatus,
    refunded,
    totals: totalsOf(order),
  }
}

/** An order as its buyer may see it. */
export function describeOrder(db: Db, order: Order) {
  const {
    address,
    currency,
    manualMethod,
    shippingMethod,
    tracking,
    discountCode,
    taxRate,
    pricesIncludeTax,
  } = order
  const awaitsTransfer = manualMethod === 'transfer' && awaitsPayment(order)
  return {
    ...orderSummary(order),
    ...{
      address,
      currency,
      manualMethod,
      shippingMethod,
      tracking,
      discountCode,
      taxRate,
      pricesIncludeTax,
    },
    paymentUrl: (awaitsCard(order) && paymentOf(db, order.id)?.url) || null,
    paymentInstructions: awaitsTransfer ? readSettings(db).paymentInstructions : '',
    lines: linesOf(db)
      .all(order)
      .map(
        ({
          id,
          productId,
          variantId,
          name,
          title,
          sku,
          imageUrl,
          unitPrice,
          quantity,
          discount,
          tax,
          total,
        }) => ({
          id,
          productId,
          variantId,
          name,
          title,
          sku,
          imageUrl,
          unitPrice,
          quantity,
          discount,
          tax,
          total,
        }),
      ),
  }
}

export const orderById = (db: Db, id: number) =>
  found(db.select().from(orders).where(eq(orders.id, id)).get(), 'order_not_found')

export const orderByToken = (db: Db, token: string) =>
  found(db.select().from(orders).where(eq(orders.token, token)).get(), 'order_not_found')

export const listOwnOrders = (db: Db, userId: string, query: ListQuery) =>
  listPage(db, orders, query, { where: eq(orders.userId, userId), item: orderSummary })
