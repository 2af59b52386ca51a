import { sql } from 'drizzle-orm'
import { check, index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { DISCOUNT_KINDS } from '../../shared/pricing/totals'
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
    /** For a free-shipping code. Otherwise it covers the cheapest method's price. */
    coversAnyMethod: flag(),
    uses: integer().notNull().default(0),
    demo: flag(),
    version: integer().notNull().default(1),
    /** The code without case or accents. */
    foldedCode: words(),
    categoryIds: json<number[]>().notNull().default([]),
    productIds: json<number[]>().notNull().default([]),
    oncePerCustomer: flag(),
  },
  table => [
    index('discounts_folded_code').on(table.foldedCode),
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

/** A percentage off some products, with no code. */
export const sales = sqliteTable(
  'sales',
  {
    id: serial(),
    name: text().notNull(),
    rate: integer().notNull(),
    /** Days in the shop's time zone, both included. */
    startsOn: text(),
    endsOn: text(),
    categoryIds: json<number[]>().notNull(),
    productIds: json<number[]>().notNull(),
    /** Follows from the days. Prices go by this, so that every process agrees on them. */
    running: flag(),
    version: integer().notNull().default(1),
  },
  table => [
    index('sales_running').on(table.running),
    check('sales_rate', sql`${table.rate} between 1 and 99999`),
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
    /** Such as US-AK. In a country that has some listed here, the method goes only to those. */
    regions: json<string[]>().notNull().default([]),
    /** In grams, both included. */
    minWeight: integer(),
    maxWeight: integer(),
    deliveryTime: words(),
    pickup: flag(),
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
    name: words(),
    taxClass: words(),
    priority: integer().notNull().default(1),
    compound: flag(),
    shipping: integer({ mode: 'boolean' }),
    /** Follows from the next column, so that a checkout need never read that. */
    hasPostalCodes: flag(),
    /** As the merchant wrote them. Empty means all. */
    postalCodes: json<string[]>().notNull().default([]),
  },
  table => [
    index('tax_rates_place').on(table.country, table.hasPostalCodes, table.region),
    index('tax_rates_class').on(table.taxClass),
    check('tax_rates_rate', sql`${table.rate} between 0 and 100000`),
  ],
)

/** The rates' postcodes, in the form of shared/pricing/postal-patterns.ts, to look an address up by. */
export const taxPatterns = sqliteTable(
  'tax_patterns',
  {
    rateId: integer()
      .notNull()
      .references(() => taxRates.id, { onDelete: 'cascade' }),
    country: text().notNull(),
    pattern: text().notNull(),
  },
  table => [
    index('tax_patterns_place').on(table.country, table.pattern),
    index('tax_patterns_rate').on(table.rateId),
  ],
)
