import { and, eq, lte, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { documents, products, variants } from '#db/schema'
import { addDays, dayIn, letOthersIn, startOfDay } from '#platform/time'
import { variantTitle } from '#shared/catalog'
import { sum } from '#shared/money'
import { listMissedSearches } from '../catalog/missed-searches'
import { hasDemo } from '../demo/remove'
import { hasTestOrders } from '../fulfilment/test-orders'
import { isBookedBetween, netSales } from '../orders/sales'
import { listStripeTroubles } from '../payments/troubles'
import { lacksPlaceForPickup } from '../pricing/shipping'
import { lacksBankDetails, readSettings } from '../settings/settings'
import { countOpenTeamTodos } from '../team/todos'
import { countOrdersToShip, countUnpaidOrders } from './counts'
import { showMailTrouble } from './mail'
import { listBestSellers } from './products'

interface DaySales {
  day: string
  orders: number
  sales: number
}

const LOW_STOCK_SHOWN = 6

const selectSalesBetween = prepared(db =>
  db
    .select(netSales)
    .from(documents)
    .where(isBookedBetween(placeholder('start'), placeholder('end'))),
)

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

/** A cross join makes SQLite start from the table that is named first. */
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
  const today = dayIn(timeZone)
  const firstDay = addDays(today, 1 - dayCount)
  const firstDayOfPrevious = addDays(firstDay, -dayCount)

  // In a large shop these take a while, so other requests are served after each.
  const current = salesOfPeriod(db, timeZone, firstDay, dayCount)
  const previous = salesOfPeriod(db, timeZone, firstDayOfPrevious, dayCount)
  await letOthersIn()
  const best = await listBestSellers(db, { from: firstDay, to: today })
  await letOthersIn()
  const missedSearches = await listMissedSearches(db)

  return {
    current,
    previous,
    bestSellers: best,
    lowStock: lowStockVariants(db, lowStock),
    missedSearches,
    toShip: countOrdersToShip(db),
    unpaid: countUnpaidOrders(db),
    todos: countOpenTeamTodos(db),
    mail: showMailTrouble(db),
    stripeTroubles: listStripeTroubles(db),
    hasDemo: hasDemo(db),
    hasTestOrders: hasTestOrders(db),
    lacksInvoiceAddress: settings.address === '',
    lacksPlaceForPickup: lacksPlaceForPickup(db),
    lacksBankDetails: lacksBankDetails(settings),
  }
}
