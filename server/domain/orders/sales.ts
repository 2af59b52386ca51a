import { count, ne, sql } from 'drizzle-orm'
import { orders } from '#db/schema'

// What counts as a sale, for the dashboard and for what a customer has spent.

export const isNotCancelled = ne(orders.fulfilmentStatus, 'cancelled')

/** The columns for how many orders there are, and what they brought in after refunds. */
export const netSales = {
  orders: count(),
  sales: sql<number>`coalesce(sum(${orders.total} - ${orders.refunded}), 0)`,
}
