import { index, integer, primaryKey, real, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { products } from './catalog'
import { flag, serial, timestamp } from './columns'

// What shoppers browse, filter and search. All but the missed searches follows from the catalogue.

const productReference = () =>
  integer()
    .notNull()
    .references(() => products.id, { onDelete: 'cascade' })

/**
 * What shoppers can browse: a row for each active product in each of its categories, their ancestors and
 * category 0, the whole catalogue. Each index holds a sort key and the filters, so a page reads one index.
 */
export const listings = sqliteTable(
  'listings',
  {
    productId: productReference(),
    categoryId: integer().notNull(),
    price: integer(),
    inStock: flag(),
    sortName: text().notNull(),
    /** The average of its reviews, or 0. */
    rating: real().notNull().default(0),
    reviewCount: integer().notNull().default(0),
  },
  table => [
    primaryKey({ columns: [table.productId, table.categoryId] }),
    index('listings_newest').on(table.categoryId, table.productId, table.price, table.inStock),
    index('listings_price').on(table.categoryId, table.price, table.productId, table.inStock),
    index('listings_rating').on(
      table.categoryId,
      table.rating,
      table.reviewCount,
      table.productId,
      table.inStock,
    ),
    index('listings_name').on(
      table.categoryId,
      table.sortName,
      table.productId,
      table.price,
      table.inStock,
    ),
  ],
)

/** A row for each value by which an active product can be filtered. */
export const facets = sqliteTable(
  'facets',
  {
    productId: productReference(),
    /** 0 for a vendor or a tag, which hold for every variant. */
    variantId: integer().notNull(),
    // These two are in the form of shared/catalog/facets.ts, and the next two as the merchant wrote them.
    filter: text().notNull(),
    value: text().notNull(),
    optionName: text().notNull(),
    label: text().notNull(),
  },
  table => [primaryKey({ columns: [table.productId, table.variantId, table.filter, table.value] })],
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
