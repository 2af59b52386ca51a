import { index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core'
import type { Language } from '../../shared/texts/preferences'
import { variants } from './catalog'
import { serial, timestamp } from './columns'

/** A shopper who waits for a variant that is sold out. The row goes when they are told. */
export const stockRequests = sqliteTable(
  'stock_requests',
  {
    id: serial(),
    variantId: integer()
      .notNull()
      .references(() => variants.id, { onDelete: 'cascade' }),
    email: text().notNull(),
    language: text().$type<Language>().notNull(),
    createdAt: timestamp(),
  },
  table => [
    uniqueIndex('stock_requests_once').on(table.variantId, table.email),
    index('stock_requests_email').on(table.email),
  ],
)
