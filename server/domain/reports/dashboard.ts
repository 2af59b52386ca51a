import { and, desc, eq, gte, lt, lte, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderLines, orders, products, variants } from '#db/schema'
import { addDays, dayIn, letOthersIn, startOfDay } from '#platform/time'
import { variantTitle } from '#shared/catalog'
import { sum } from '#shared/money'
import { hasDemo } from '../demo/remove'
import { isNotCancelled, netSales } from '../orders/sales'
import { lacksPlaceForPickup } from '../pricing/shipping'
import { lacksBankDetails, readSettings } from '../settings/settings'
import { countUnpaidOrders, showCounts } from './counts'
import { showMailTrouble } from './mail'

interface DaySales {
  day: string
  orders: number
  sales: number
}

const BEST_SELLERS_SHOWN = 5
const LOW_STOCK_SHOWN = 6

const selectSalesBetween = prepared(db => {
  const isFromStart = gte(orders.createdAt, placeholder('start'))
  const isBeforeEnd = lt(orders.createdAt, placeholder('end'))
  return db
    .select(netSales)
    .from(orders)
    .where(and(isFromStart, isBeforeEnd, isNotCancelled))
})

/** Each day's sales and their sum. Days begin at midnight in the shop's time zone. */
function salesOfPeriod(db: Db, timeZone: string, firstDay: string, dayCount: number) {
  const days: DaySales[] = []
  let start = startOfDay(timeZone, firstDay)

  for (let index = 0; index < dayCount; index++) {
    const day = addDays(firstDay, index)
    const end = startOfDay(timeZone, addDays(day, 1))
    const totals = selectSalesBetween(db).get({ start, end })!

    days.push({ day, ...totals })
    start = end
  }

  return {
    days,
    sales: sum(days.map(day => day.sales)),
    orders: sum(days.map(day => day.orders)),
  }
}

// In the next two queries, a cross join makes SQLite start from the table that is named first.

function bestSellers(db: Db, since: string) {
  const units = sql<number>`sum(${orderLines.quantity})`
  const sales = sql<number>`sum(${orderLines.total})`
  // A deleted product's lines have only its name left.
  const product = sql`coalesce(${orderLines.productId}, ${orderLines.name})`

  return db
    .select({ productId: orderLines.productId, name: orderLines.name, units, sales })
    .from(orders)
    .crossJoin(orderLines)
    .where(and(gte(orders.createdAt, since), isNotCancelled, eq(orderLines.orderId, orders.id)))
    .groupBy(product)
    .orderBy(desc(units))
    .limit(BEST_SELLERS_SHOWN)
    .all()
}

function lowStockVariants(db: Db, threshold: number) {
  const isLow = lte(variants.stock, threshold)
  const isActive = eq(products.status, 'active')

  const rows = db
    .select({
      id: variants.id,
      productId: products.id,
      name: products.name,
      options: variants.options,
      stock: variants.stock,
    })
    .from(variants)
    .crossJoin(products)
    .where(and(isLow, eq(products.id, variants.productId), isActive))
    .orderBy(variants.stock, variants.id)
    .limit(LOW_STOCK_SHOWN)
    .all()

  return rows.map(({ options, ...variant }) => ({ ...variant, title: variantTitle(options) }))
}

/** The last so many days, today included, beside the same number of days before them. */
export async function showDashboard(db: Db, dayCount: number) {
  const settings = readSettings(db)
  const { timeZone, lowStock } = settings
  const firstDay = addDays(dayIn(timeZone), 1 - dayCount)
  const firstDayOfPrevious = addDays(firstDay, -dayCount)

  // In a large shop these take a while, so other requests are served after each.
  const current = salesOfPeriod(db, timeZone, firstDay, dayCount)
  const previous = salesOfPeriod(db, timeZone, firstDayOfPrevious, dayCount)
  await letOthersIn()
  const best = bestSellers(db, startOfDay(timeZone, firstDay))
  await letOthersIn()

  const counts = showCounts(db)
  return {
    current,
    previous,
    bestSellers: best,
    lowStock: lowStockVariants(db, lowStock),
    toShip: counts.ordersToShip,
    unpaid: countUnpaidOrders(db),
    todos: counts.openTodos,
    mail: showMailTrouble(db),
    hasDemo: hasDemo(db),
    lacksPlaceForPickup: lacksPlaceForPickup(db),
    lacksBankDetails: lacksBankDetails(settings),
  }
}
