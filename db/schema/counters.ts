import { integer, sqliteTable } from 'drizzle-orm/sqlite-core'

// Triggers keep these tables right, whichever process or code path writes. A migration that
// rebuilds a table drops that table's triggers and must create them again;
// tests/unit/migrations.test.ts notices if it does not.

/**
 * One row, counting every change to what catalogue pages show. A cached page is valid until it
 * changes.
 */
export const shopRevision = sqliteTable('shop_revision', {
  id: integer().primaryKey(),
  revision: integer().notNull(),
})

/** Rows in `listings` for each category, so that paging needs no count. */
export const listingCounts = sqliteTable('listing_counts', {
  categoryId: integer().primaryKey(),
  total: integer().notNull(),
})

/**
 * The products in the order of their last change, deleted ones included. A change replaces the
 * product's row, and so gives it the highest id. The indexes in memory follow this.
 */
export const productRevisions = sqliteTable('product_revisions', {
  id: integer().primaryKey({ autoIncrement: true }),
  productId: integer().notNull().unique(),
})
