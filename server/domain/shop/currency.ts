import { and, eq, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import type { Db } from '#db/client'
import {
  discounts,
  giftCardMoves,
  giftCards,
  orderEvents,
  orderLines,
  orders,
  priceHistory,
  products,
  settings,
  shippingMethods,
  variants,
} from '#db/schema'
import { conflict } from '#platform/errors'
import { rowExists } from '#platform/rows'
import { currencyDigits } from '#shared/pricing/money'
import type { Actor } from '../activity/log'
import { markReducedPricesAsStale } from '../catalog/browsing/reindex'
import { hasTestOrders, removeNextTestOrder } from '../orders/test-orders'
import { rebookSampleOrders } from '../orders/accounting/unbooked'
import { readSettings } from '../settings/settings'
import { addMove } from '../gift-cards/cards'

/** SQL for an amount in the new currency's minor unit. */
type Rescale = (amount: SQLWrapper) => SQL

/** The currency is fixed once the shop has an order that is neither a sample nor a test. */
export function isCurrencyFixed(db: Db): boolean {
  return rowExists(db, orders, and(eq(orders.test, false), eq(orders.demo, false)))
}

/** Whether a change to this currency rewrites every price, which in a large shop takes seconds. */
export function rescalesPrices(db: Db, currency: string): boolean {
  return currencyDigits(currency) !== currencyDigits(readSettings(db).currency)
}

/** A new version makes open forms stale, since they hold amounts in the old unit. */
function nextVersion(version: SQLWrapper) {
  return sql`${version} + 1`
}

function rescaleCatalog(db: Db, rescale: Rescale) {
  db.update(variants)
    .set({
      price: rescale(variants.price),
      compareAt: rescale(variants.compareAt),
      cost: rescale(variants.cost),
      shownPrice: rescale(variants.shownPrice),
      shownCompareAt: rescale(variants.shownCompareAt),
      sale: sql`json_replace(${variants.sale}, '$.price', ${rescale(sql`(${variants.sale} ->> 'price')`)})`,
    })
    .run()

  db.update(products)
    .set({
      price: rescale(products.price),
      cardPrice: rescale(products.cardPrice),
      compareAt: rescale(products.compareAt),
      version: nextVersion(products.version),
    })
    .run()

  // Nothing has been sold yet, and the old prices are in another currency.
  db.delete(priceHistory).run()
  markReducedPricesAsStale(db)
}

function rescaleShipping(db: Db, rescale: Rescale) {
  db.update(settings)
    .set({ returnFee: rescale(settings.returnFee) })
    .run()

  db.update(shippingMethods)
    .set({
      price: rescale(shippingMethods.price),
      freeAbove: rescale(shippingMethods.freeAbove),
      version: nextVersion(shippingMethods.version),
    })
    .run()
}

function rescaleDiscounts(db: Db, rescale: Rescale) {
  db.update(discounts)
    .set({ minimum: rescale(discounts.minimum), version: nextVersion(discounts.version) })
    .run()

  db.update(discounts)
    .set({ value: rescale(discounts.value) })
    .where(eq(discounts.kind, 'amount'))
    .run()
}

function sumOverLines(amount: SQLWrapper) {
  return sql`(select sum(${amount}) from ${orderLines} where ${orderLines.orderId} = ${orders.id})`
}

/** Totals are summed again from their rounded lines. Sample orders carry no tax. */
function rescaleSampleOrders(db: Db, rescale: Rescale) {
  const unitPrice = rescale(orderLines.unitPrice)
  const discount = rescale(orderLines.discount)
  const lineTotal = sql`${unitPrice} * ${orderLines.quantity} - ${discount}`
  db.update(orderLines).set({ unitPrice, discount, total: lineTotal }).run()

  const shipping = rescale(orders.shipping)
  const total = sql`${sumOverLines(orderLines.total)} + ${shipping}`
  db.update(orders)
    .set({
      subtotal: sumOverLines(sql`${orderLines.unitPrice} * ${orderLines.quantity}`),
      discount: sumOverLines(orderLines.discount),
      shipping,
      shippingParts: sql`json_array(json_object('total', ${shipping}, 'taxes', json_array()))`,
      refunded: sql`min(${rescale(orders.refunded)}, ${total})`,
      total,
    })
    .run()

  db.update(orderEvents)
    .set({ amount: rescale(orderEvents.amount) })
    .run()
}

/** Nothing has been bought with them yet, so each starts its history again. */
function rescaleGiftCards(db: Db, rescale: Rescale) {
  const columns = { card: giftCards, balance: rescale(giftCards.balance).mapWith(Number) }
  const rows = db.select(columns).from(giftCards).all()

  db.delete(giftCardMoves).run()
  db.update(giftCards).set({ balance: 0 }).run()
  for (const { card, balance } of rows) addMove(db, card, { reason: card.origin, amount: balance })
}

function rescaleAmounts(db: Db, oldCurrency: string, currency: string) {
  const oldMinorUnits = 10 ** currencyDigits(oldCurrency)
  const newMinorUnits = 10 ** currencyDigits(currency)
  if (newMinorUnits === oldMinorUnits) return
  // `* 1.0` keeps SQLite from dividing as integers.
  const rescale: Rescale = amount =>
    sql`cast(round(${amount} * 1.0 * ${newMinorUnits} / ${oldMinorUnits}) as integer)`

  rescaleCatalog(db, rescale)
  rescaleShipping(db, rescale)
  rescaleDiscounts(db, rescale)
  rescaleGiftCards(db, rescale)
  rescaleSampleOrders(db, rescale)
}

/**
 * Changes the currency and keeps prices as they read: 24.00 dollars become 24 yen. Call it inside a
 * transaction.
 */
export function changeCurrency(db: Db, actor: Actor, currency: string): void {
  const oldCurrency = readSettings(db).currency
  if (currency === oldCurrency) return
  if (isCurrencyFixed(db)) throw conflict('currency_fixed', {}, { field: 'currency' })

  // Stripe knows them in the old currency.
  while (hasTestOrders(db)) removeNextTestOrder(db, actor)

  db.update(settings).set({ currency }).run()
  db.update(orders).set({ currency }).run()

  rescaleAmounts(db, oldCurrency, currency)
  rebookSampleOrders(db)
}
