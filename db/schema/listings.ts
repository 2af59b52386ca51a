import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { products } from './catalog'
import { serial, timestamp } from './columns'

// What shoppers browse, filter and search. All but the missed searches follows from the catalogue.

const productReference = () =>
  integer()
    .notNull()
    .references(() => products.id, { onDelete: 'cascade' })

/** A row for each active product in each of its categories, their ancestors and category 0, the whole catalogue. */
export const listings = sqliteTable(
  'listings',
  {
    productId: productReference(),
    categoryId: integer().notNull(),
  },
  table => [
    primaryKey({ columns: [table.productId, table.categoryId] }),
    index('listings_newest').on(table.categoryId, table.productId),
  ],
)

/** The words that products are or were named and labelled with, to correct a search by. */
export const searchWords = sqliteTable('search_words', {
  /** Without case or accents. */
  word: text().primaryKey(),
  spelling: text().notNull(),
})

/** What shoppers most often searched for in vain. */
export const missedSearches = sqliteTable('missed_searches', {
  id: serial(),
  text: text().notNull().unique(),
  hits: integer().notNull(),
  lastAt: timestamp(),
})

/** Products whose category has changed, and whose listings and search entry have yet to follow. */
export const staleProducts = sqliteTable('stale_products', {
  // No foreign key: checking it would take longer than all the rest of marking them.
  productId: integer().primaryKey(),
})

/** Products for which a sale has begun or ended, and whose prices have yet to follow. */
export const stalePrices = sqliteTable('stale_prices', {
  productId: integer().primaryKey(),
})
