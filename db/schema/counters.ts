import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'

// Triggers keep the first two tables right, whichever process or code path writes. A migration that rebuilds a table
// drops that table's triggers and must create them again; tests/unit/migrations.test.ts notices if it does not.

/** One row, counting every change to what catalogue pages show. A cached page is good while it stands still. */
export const shopRevision = sqliteTable('shop_revision', {
  id: integer().primaryKey(),
  revision: integer().notNull(),
})

/** Rows in `listings` for each category, so that paging needs no count. */
export const listingCounts = sqliteTable('listing_counts', {
  categoryId: integer().primaryKey(),
  total: integer().notNull(),
})

/** When each periodic job is next due, so that one process runs it and a restart does not forget it. */
export const schedule = sqliteTable('schedule', {
  job: text().primaryKey(),
  dueAt: text().notNull(),
})

/** With a libSQL server, the key that signs sign-in cookies is kept here, so that every machine has the same. */
export const sharedSecret = sqliteTable('shared_secret', {
  id: integer().primaryKey(),
  secret: text().notNull(),
})
