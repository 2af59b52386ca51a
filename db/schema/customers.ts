import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { Address } from '../../shared/schemas/checkout'
import { flag, json, serial, words } from './columns'

/** Everybody who has ordered or registered, by email address. */
export const customers = sqliteTable(
  'customers',
  {
    id: serial(),
    email: text().notNull().unique(),
    name: text().notNull(),
    /** Only staff see it. */
    note: words(),
    /** The name and the address, without case or accents. */
    searchText: words(),
    // These three follow from the orders. They are stored so that the list can be sorted by them.
    orders: integer().notNull().default(0),
    spend: integer().notNull().default(0),
    lastOrderAt: text(),
    /** From an imported list, for as long as no order says better. */
    address: json<Address>(),
    imported: flag(),
    version: integer().notNull().default(1),
  },
  table => [
    index('customers_name').on(table.searchText),
    index('customers_last_order').on(table.lastOrderAt),
  ],
)
