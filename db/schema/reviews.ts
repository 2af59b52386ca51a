import { sql } from 'drizzle-orm'
import { check, index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { REVIEW_STATUSES } from '../../shared/reviews'
import { products } from './catalog'
import { flag, serial, timestamp, words } from './columns'
import { orders } from './orders'

export const reviews = sqliteTable(
  'reviews',
  {
    id: serial(),
    productId: integer()
      .notNull()
      .references(() => products.id, { onDelete: 'cascade' }),
    /** These two are null for an imported review. */
    orderId: integer().references(() => orders.id, { onDelete: 'set null' }),
    lineId: integer().unique(),
    /** It came through a real order of this shop. */
    verified: flag(),
    status: text({ enum: REVIEW_STATUSES }).notNull(),
    /** Why it is hidden. */
    reason: words(),
    rating: integer().notNull(),
    name: text().notNull(),
    email: words(),
    title: words(),
    body: words(),
    reply: words(),
    /** A hash of its product and words, by which an import knows it again. */
    fingerprint: text().notNull(),
    version: integer().notNull().default(1),
    createdAt: timestamp(),
  },
  table => [
    index('reviews_product').on(table.productId, table.status, table.createdAt),
    index('reviews_verified').on(table.productId, table.verified, table.status, table.rating),
    index('reviews_status').on(table.status, table.createdAt),
    index('reviews_created').on(table.createdAt),
    index('reviews_order').on(table.orderId),
    index('reviews_email').on(table.email),
    index('reviews_fingerprint').on(table.fingerprint),
    check('reviews_rating', sql`${table.rating} between 1 and 5`),
  ],
)

/** The one mail that asks an order's buyer for a review. */
export const reviewRequests = sqliteTable(
  'review_requests',
  {
    orderId: integer()
      .primaryKey()
      .references(() => orders.id, { onDelete: 'cascade' }),
    /** Null once it is dealt with. */
    dueAt: text(),
  },
  table => [index('review_requests_due').on(table.dueAt)],
)
