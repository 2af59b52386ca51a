import { integer, real, sqliteTable, text } from 'drizzle-orm/sqlite-core'

/**
 * An FTS5 table. drizzle-kit cannot generate one, so a custom migration creates it and index.ts
 * leaves it out.
 */
export const productSearch = sqliteTable('product_search', {
  rowid: integer().notNull(),
  name: text(),
  labels: text(),
  description: text(),
  rank: real(),
})

/** FTS5's view of every token in `product_search`, in their order. It stores nothing itself. */
export const searchTokens = sqliteTable('product_search_tokens', {
  term: text().notNull(),
})
