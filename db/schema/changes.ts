import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core'

/**
 * When each order, product and customer last changed. Triggers keep it, so no write can forget to,
 * and they never give a time before the latest one, even if the clock is set back.
 *
 * It is a table of its own because a change to a product's row empties the page cache, which most
 * sales must not.
 */
export const changes = sqliteTable(
  'changes',
  {
    kind: text({ enum: ['order', 'product', 'customer'] }).notNull(),
    recordId: integer().notNull(),
    updatedAt: text().notNull(),
  },
  table => [
    primaryKey({ columns: [table.kind, table.recordId] }),
    index('changes_time').on(table.kind, table.updatedAt, table.recordId),
  ],
)
