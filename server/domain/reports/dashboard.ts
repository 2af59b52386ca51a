import { and, eq, lte } from 'drizzle-orm'
import type { Db } from '#db/client'
import { documents, offsiteStatus, products, variants } from '#db/schema'
import { addDays, dayIn, letOthersIn } from '#platform/time'
import { variantTitle } from '#shared/catalog/products'
import { sum } from '#shared/pricing/money'
import { listMissedSearches } from '../catalog/search/missed-searches'
import { hasDemo } from '../demo/remove'
import { hasTestOrders } from '../orders/test-orders'
import { isBookedIn, netRevenue } from '../orders/accounting/revenue'
import { listStripeWarnings } from '../payments/warnings'
import { lacksPlaceForPickup } from '../pricing/shipping'
import { hasShippingMethods } from '../pricing/shipping-options'
import { lacksBankDetails, readSettings } from '../settings/settings'
import { countOpenTeamTodos } from '../todos/team'
import { countOrdersToShip, countUnpaidOrders } from './counts'
import { showMailWarnings } from './mail'
import { listBestSellers } from './best-sellers'

interface DayRevenue {
  day: string
  orders: number
  sales: number
}

const LOW_STOCK_SHOWN = 6

/** Each day's sales and their sum. */
function revenueOfPeriod(db: Db, firstDay: string, dayCount: number) {
  const period = { from: firstDay, to: addDays(firstDay, dayCount - 1) }
  const daysWithRevenue = db
    .select({ day: documents.issuedOn, ...netRevenue })
    .from(documents)
    .where(isBookedIn(period))
    .groupBy(documents.issuedOn)
    .all()
  const revenueByDay = new Map(daysWithRevenue.map(sales => [sales.day, sales]))

  const days: DayRevenue[] = []
  for (let index = 0; index < dayCount; index++) {
    const day = addDays(firstDay, index)
    days.push(revenueByDay.get(day) ?? { day, orders: 0, sales: 0 })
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
  const current = revenueOfPeriod(db, firstDay, dayCount)
  const previous = revenueOfPeriod(db, firstDayOfPrevious, dayCount)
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
    mail: showMailWarnings(db),
    stripeWarnings: listStripeWarnings(db),
    /** Why the last backup to the store failed. */
    backupError: db.select().from(offsiteStatus).get()?.error || null,
    hasDemo: hasDemo(db),
    hasTestOrders: hasTestOrders(db),
    lacksInvoiceAddress: settings.address === '',
    needsLastNumbers: settings.needsLastNumbers,
    lacksShipping: !hasShippingMethods(db),
    lacksPlaceForPickup: lacksPlaceForPickup(db),
    lacksBankDetails: lacksBankDetails(settings),
  }
}
