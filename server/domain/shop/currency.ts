import { eq, sql, type SQLWrapper } from 'drizzle-orm'
import type { Db } from '#db/client'
import {
  discounts,
  listings,
  orderEvents,
  orderLines,
  orders,
  products,
  settings,
  shippingMethods,
  variants,
} from '#db/schema'
import { currencyDigits } from '#shared/money'
import { conflict } from '#platform/errors'
import { readSettings } from '../settings/settings'

export const hasRealOrder = (db: Db) =>
  db.select({ id: orders.id }).from(orders).where(eq(orders.demo, false)).get() !== undefined

function rescaleSampleOrders(db: Db, scale: (amount: SQLWrapper) => ReturnType<typeof sql>) {
  // Totals are summed again from their rounded lines. Sample orders carry no tax and no refund.
  const unitPrice = scale(orderLines.unitPrice)
  const discount = scale(orderLines.discount)
  db.update(orderLines)
    .set({ unitPrice, discount, total: sql`${unitPrice} * ${orderLines.quantity} - ${discount}` })
    .run()
  const sumOf = (amount: SQLWrapper) =>
    sql`(select sum(${amount}) from ${orderLines} where ${orderLines.orderId} = ${orders.id})`
  const total = sql`${sumOf(orderLines.total)} + ${scale(orders.shipping)}`
  db.update(orders)
    .set({
      subtotal: sumOf(sql`${orderLines.unitPrice} * ${orderLines.quantity}`),
      discount: sumOf(orderLines.discount),
      shipping: scale(orders.shipping),
      refunded: sql`min(${scale(orders.refunded)}, ${total})`,
      total,
    })
    .run()
  db.update(orderEvents)
    .set({ amount: scale(orderEvents.amount) })
    .run()
}

/** Changes the currency and keeps prices as they read: 24.00 dollars become 24 yen. Call it inside a transaction. */
export function changeCurrency(db: Db, currency: string) {
  const before = readSettings(db).currency
  if (currency === before) return
  if (hasRealOrder(db)) throw conflict('currency_fixed', {}, { field: 'currency' })
  db.update(settings).set({ currency }).run()
  db.update(orders).set({ currency }).run()

  const [from, to] = [10 ** currencyDigits(before), 10 ** currencyDigits(currency)]
  if (from === to) return
  const scale = (amount: SQLWrapper) =>
    sql`cast(round(${amount} * 1.0 * ${to} / ${from}) as integer)`
  db.update(variants)
    .set({ price: scale(variants.price), compareAt: scale(variants.compareAt) })
    .run()
  db.update(products)
    .set({
      price: scale(products.price),
      compareAt: scale(products.compareAt),
      version: sql`${products.version} + 1`,
    })
    .run()
  db.update(listings)
    .set({ price: scale(listings.price) })
    .run()
  db.update(shippingMethods)
    .set({
      price: scale(shippingMethods.price),
      freeAbove: scale(shippingMethods.freeAbove),
      version: sql`${shippingMethods.version} + 1`,
    })
    .run()
  db.update(discounts)
    .set({ minimum: scale(discounts.minimum), version: sql`${discounts.version} + 1` })
    .run()
  db.update(discounts)
    .set({ value: scale(discounts.value) })
    .where(eq(discounts.kind, 'amount'))
    .run()
  rescaleSampleOrders(db, scale)
}
