import { sql } from 'drizzle-orm'
import { check, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core'
import { DISCOUNT_KINDS } from '../../shared/pricing'
import { flag, json, oneOf, serial, words } from './columns'

export const discounts = sqliteTable(
  'discounts',
  {
    id: serial(),
    code: text().notNull().unique(),
    kind: text({ enum: DISCOUNT_KINDS }).notNull(),
    value: integer().notNull(),
    minimum: integer(),
    /** Days in the shop's time zone, both included. */
    startsOn: text(),
    endsOn: text(),
    maxUses: integer(),
    uses: integer().notNull().default(0),
    demo: flag(),
    version: integer().notNull().default(1),
  },
  table => [
    oneOf('discounts_kind', table.kind, DISCOUNT_KINDS),
    check(
      'discounts_value',
      sql`${table.value} >= 0 and (${table.kind} <> 'percent' or ${table.value} <= 100000)`,
    ),
    check(
      'discounts_uses',
      sql`${table.uses} between 0 and coalesce(${table.maxUses}, ${table.uses})`,
    ),
  ],
)

export const shippingMethods = sqliteTable(
  'shipping_methods',
  {
    id: serial(),
    name: text().notNull(),
    /** Empty means everywhere. */
    countries: json<string[]>().notNull(),
    price: integer().notNull(),
    freeAbove: integer(),
    version: integer().notNull().default(1),
  },
  table => [check('shipping_methods_price', sql`${table.price} >= 0`)],
)

export const taxRates = sqliteTable(
  'tax_rates',
  {
    id: serial(),
    country: text().notNull(),
    /** The region's spellings, separated by commas. Empty means the rest of the country. */
    region: words(),
    rate: integer().notNull(),
    version: integer().notNull().default(1),
  },
  table => [
    uniqueIndex('tax_rates_place').on(table.country, table.region),
    check('tax_rates_rate', sql`${table.rate} between 0 and 100000`),
  ],
)
