import { sql } from 'drizzle-orm'
import { check, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { flag, words } from './columns'

export const settings = sqliteTable(
  'settings',
  {
    id: integer().primaryKey(),
    name: text().notNull().default('Pinecart'),
    tagline: words(),
    email: words(),
    address: words(),
    logoUrl: text(),
    accent: text().notNull().default('#1f6b52'),
    currency: text().notNull().default('USD'),
    timeZone: text().notNull().default('UTC'),
    pricesIncludeTax: flag(),
    taxShipping: flag(),
    offerTransfer: flag(true),
    offerCash: flag(true),
    paymentInstructions: words(),
    lowStock: integer().notNull().default(5),
    version: integer().notNull().default(1),
  },
  table => [check('settings_one_row', sql`${table.id} = 1`)],
)
