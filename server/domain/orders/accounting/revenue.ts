import { and, between, eq, gt, ne, or, sql, type SQL } from 'drizzle-orm'
import { documentLines, documents, orders } from '#db/schema'
import type { Period } from '#shared/schemas/reports'

// The one definition of each figure, for the dashboard, the reports and what a customer has spent.
// Sales are invoices less credit notes, each on its own date. Gift cards are no sales.

const isNotCancelled = ne(orders.fulfilmentStatus, 'cancelled')

const isOwn = eq(orders.imported, false)

export const isAwaitingPayment = and(eq(orders.paymentStatus, 'unpaid'), isNotCancelled, isOwn)

/** Paid or cash on delivery, with units left. */
export const isToShip = and(
  eq(orders.fulfilmentStatus, 'open'),
  gt(orders.unitsToShip, 0),
  isOwn,
  or(ne(orders.paymentStatus, 'unpaid'), eq(orders.manualMethod, 'cash')),
)

const isNoTest = eq(documents.test, false)

export function isBookedIn({ from, to }: Period): SQL | undefined {
  return and(between(documents.issuedOn, from, to), isNoTest)
}

/** Columns over documents: how many orders were invoiced, and the sales with tax and shipping. */
export const netRevenue = {
  orders: sql<number>`coalesce(sum(${documents.orderCount}), 0)`,
  sales: sql<number>`coalesce(sum(${documents.total} - ${documents.giftCards}), 0)`,
}

/** Columns over the documents' lines, grouped by `productOfLine`. */
export const productRevenue = {
  productId: documentLines.productId,
  name: documentLines.name,
  units: sql<number>`sum(${documentLines.quantity})`,
  sales: sql<number>`sum(${documentLines.total})`,
  tax: sql<number>`sum(${documentLines.tax})`,
  cost: sql<number>`coalesce(sum(${documentLines.cost}), 0)`,
  /** The sales without tax of units whose cost is not known. */
  uncosted: sql<number>`sum(iif(${documentLines.cost} is null, ${documentLines.total} - ${documentLines.tax}, 0))`,
}

/** A product that was deleted before its invoice has only its name left. */
export const productOfLine = sql`coalesce(${documentLines.productId}, ${documentLines.name})`

export const isGoodsOfDocument = and(
  eq(documentLines.documentId, documents.id),
  eq(documentLines.isShipping, false),
  eq(documentLines.isGiftCard, false),
)
