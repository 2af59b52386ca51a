import { and, count, desc, eq, gte, isNull, lt, lte, ne, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderLines, orders, products, todos, variants } from '#db/schema'
import { variantTitle } from '#shared/catalog'
import { sum } from '#shared/money'
import { hasDemo } from '../demo/remove'
import { readSettings } from '../settings/settings'
import { addDays, dayIn, startOfDay } from '#platform/time'

const standing = ne(orders.fulfilmentStatus, 'cancelled')

const salesBetween = prepared(db =>
  db
    .select({
      orders: count(),
      sales: sql<number>`coalesce(sum(${orders.total} - ${orders.refunded}), 0)`,
    })
    .from(orders)
    .where(
      and(
        gte(orders.createdAt, placeholder('from')),
        lt(orders.createdAt, placeholder('to')),
        standing,
      ),
    ),
)

/** Each day's sales, less refunds and without cancelled orders. Days begin at midnight in the shop's time zone. */
function period(db: Db, timeZone: string, first: string, length: number) {
  const starts = Array.from({ length: length + 1 }, (_, index) =>
    startOfDay(timeZone, addDays(first, index)),
  )
  const days = Array.from({ length }, (_, index) => ({
    day: addDays(first, index),
    ...salesBetween(db).get({ from: starts[index], to: starts[index + 1] })!,
  }))
  return { days, sales: sum(days.map(day => day.sales)), orders: sum(days.map(day => day.orders)) }
}

function bestSellers(db: Db, since: string) {
  const units = sql<number>`sum(${orderLines.quantity})`
  return db
    .select({
      productId: orderLines.productId,
      name: orderLines.name,
      units,
      sales: sql<number>`sum(${orderLines.total})`,
    })
    .from(orders)
    .crossJoin(orderLines)
    .where(and(gte(orders.createdAt, since), standing, eq(orderLines.orderId, orders.id)))
    .groupBy(sql`coalesce(${orderLines.productId}, ${orderLines.name})`)
    .orderBy(desc(units))
    .limit(5)
    .all()
}

function lowStock(db: Db, threshold: number) {
  return db
    .select({
      id: variants.id,
      productId: products.id,
      name: products.name,
      options: variants.options,
      stock: variants.stock,
    })
    .from(variants)
    .crossJoin(products)
    .where(
      and(
        lte(variants.stock, threshold),
        eq(products.id, variants.productId),
        eq(products.status, 'active'),
      ),
    )
    .orderBy(variants.stock, variants.id)
    .limit(6)
    .all()
    .map(({ options, ...variant }) => ({ ...variant, title: variantTitle(options) }))
}

export function showDashboard(db: Db, days: number) {
  const settings = readSettings(db)
  const first = addDays(dayIn(settings.timeZone), 1 - days)
  const open = eq(orders.fulfilmentStatus, 'open')
  const ordersWhere = (where: ReturnType<typeof and>) =>
    db.select({ total: count() }).from(orders).where(where).get()!.total
  return {
    current: period(db, settings.timeZone, first, days),
    previous: period(db, settings.timeZone, addDays(first, -days), days),
    bestSellers: bestSellers(db, startOfDay(settings.timeZone, first)),
    lowStock: lowStock(db, settings.lowStock),
    toShip: ordersWhere(open),
    unpaid: ordersWhere(and(eq(orders.paymentStatus, 'unpaid'), standing)),
    todos: db
      .select({ total: count() })
      .from(todos)
      .where(and(isNull(todos.ownerId), eq(todos.completed, false)))
      .get()!.total,
    hasDemo: hasDemo(db),
    lacksBankDetails: settings.offerTransfer && !settings.paymentInstructions,
  }
}
