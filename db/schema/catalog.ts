import { sql } from 'drizzle-orm'
import {
  check,
  index,
  integer,
  primaryKey,
  sqliteTable,
  text,
  uniqueIndex,
  type AnySQLiteColumn,
} from 'drizzle-orm/sqlite-core'
import {
  PRODUCT_STATUSES,
  STOCK_REASONS,
  type Detail,
  type Picture,
  type ProductOption,
} from '../../shared/catalog/products'
import type { DatedSale } from '../../shared/catalog/dated-sales'
import type { Measure } from '../../shared/catalog/measures'
import { flag, json, oneOf, serial, timestamp, words } from './columns'
import type { Question } from '../../shared/questions'

export const products = sqliteTable(
  'products',
  {
    id: serial(),
    slug: text().notNull().unique(),
    name: text().notNull(),
    status: text({ enum: PRODUCT_STATUSES }).notNull(),
    featured: flag(),
    demo: flag(),
    // The next six follow from the name and the variants, and are kept here so that lists need no
    // join.
    sortName: text().notNull(),
    /** The lowest that the merchant has set, for staff. The others are what its card shows. */
    price: integer(),
    cardPrice: integer(),
    compareAt: integer(),
    priceVaries: flag(),
    inStock: flag(),
    /** Counts saves, so that one from a stale form can be refused. */
    version: integer().notNull().default(1),
    /** The product's id in the system it was imported from. */
    sourceId: text().unique(),
    vendor: words(),
    createdAt: timestamp(),
    tags: json<string[]>().notNull(),
    options: json<ProductOption[]>().notNull(),
    images: json<Picture[]>().notNull(),
    descriptionHtml: words(),
    taxClass: words(),
    needsShipping: flag(true),
    /** It is then neither taxed nor shipped, whatever the two above say. */
    giftCard: flag(),
    /** Its buyers cannot ask for a return. They can still withdraw. */
    finalSale: flag(),
    /** The manufacturer's name and addresses, and the safety warnings, as plain text. */
    manufacturer: words(),
    warnings: words(),
    /** That of the variant whose price the product's card shows. */
    measure: json<Measure>(),
    /** For search engines. If empty, the name and the description's beginning stand in. */
    searchTitle: words(),
    searchDescription: words(),
    details: json<Detail[]>().notNull().default([]),
    questions: json<Question[]>().notNull().default([]),
    /** It is made to order, and ships so many days later. */
    leadDays: integer(),
    noWithdrawal: flag(),
    /** It was imported as a download, and none of its variants has a file yet. */
    awaitsFile: flag(),
    /** A page. No foreign key: deleting one would have to change every product that has it. */
    sizeChartId: integer(),
    /** Its published reviews, and the sum of their stars. */
    reviewCount: integer().notNull().default(0),
    reviewStars: integer().notNull().default(0),
  },
  table => [
    oneOf('products_status', table.status, PRODUCT_STATUSES),
    index('products_name').on(table.sortName),
    index('products_price').on(table.price),
    index('products_status').on(table.status),
    index('products_status_sorted').on(table.status, table.sortName, table.price),
    index('products_featured').on(table.featured, table.status),
    index('products_demo').on(table.demo),
  ],
)

const productReference = () =>
  integer()
    .notNull()
    .references(() => products.id, { onDelete: 'cascade' })

export const variants = sqliteTable(
  'variants',
  {
    id: serial(),
    productId: productReference(),
    position: integer().notNull(),
    /** One value for each of the product's options. */
    options: json<string[]>().notNull(),
    sku: text(),
    price: integer(),
    compareAt: integer(),
    stock: integer(),
    backorder: flag(),
    imageUrl: text(),
    /** In grams. */
    weight: integer(),
    barcode: text(),
    /** What a unit costs the shop, without tax. It is for staff who may see money. */
    cost: integer(),
    measure: json<Measure>(),
    /** Null if it is taxed as its product is. */
    taxClass: text(),
    sale: json<DatedSale>(),
    /** The day on which the sale next changes the price. */
    saleDueOn: text(),
    /**
     * What shoppers pay and see struck through, while a sale or the price history makes that differ
     * from `price` and `compareAt`. Otherwise both are null.
     */
    shownPrice: integer(),
    shownCompareAt: integer(),
    /** With any, it is a download, and is not shipped unless the next says so. */
    fileIds: json<number[]>().notNull().default([]),
    alsoShipped: flag(),
    /** The day on which backorders are expected to ship. */
    backorderOn: text(),
  },
  table => [
    uniqueIndex('variants_options').on(table.productId, table.options),
    index('variants_position').on(table.productId, table.position),
    index('variants_sku').on(sql`${table.sku} collate nocase`),
    index('variants_barcode')
      .on(table.barcode)
      .where(sql`${table.barcode} is not null`),
    index('variants_stock').on(table.stock),
    index('variants_sale_due').on(table.saleDueOn),
    index('variants_backorder_on')
      .on(table.backorderOn)
      .where(sql`${table.backorderOn} is not null`),
    check('variants_price', sql`${table.price} >= 0`),
    check('variants_never_oversold', sql`${table.stock} >= 0 or ${table.backorder}`),
  ],
)

export const stockMoves = sqliteTable(
  'stock_moves',
  {
    id: serial(),
    variantId: integer()
      .notNull()
      .references(() => variants.id, { onDelete: 'cascade' }),
    change: integer().notNull(),
    reason: text({ enum: STOCK_REASONS }).notNull(),
    note: words(),
    actor: words(),
    at: timestamp(),
  },
  table => [index('stock_moves_variant').on(table.variantId)],
)

/** Units that orders need and a count did not find. Stock cannot go below zero, so they are kept here. */
export const shortages = sqliteTable('shortages', {
  variantId: integer()
    .primaryKey()
    .references(() => variants.id, { onDelete: 'cascade' }),
  units: integer().notNull(),
})

/** Each price that shoppers were asked for a variant and no longer are. A trigger adds the rows. */
export const priceHistory = sqliteTable(
  'price_history',
  {
    id: integer().primaryKey(),
    variantId: integer()
      .notNull()
      .references(() => variants.id, { onDelete: 'cascade' }),
    price: integer().notNull(),
    endedAt: timestamp(),
  },
  table => [index('price_history_variant').on(table.variantId, table.endedAt)],
)

export const oldSlugs = sqliteTable(
  'old_slugs',
  {
    slug: text().primaryKey(),
    productId: productReference(),
  },
  table => [index('old_slugs_product').on(table.productId)],
)

export const categories = sqliteTable(
  'categories',
  {
    id: serial(),
    slug: text().notNull().unique(),
    name: text().notNull(),
    parentId: integer().references((): AnySQLiteColumn => categories.id),
    demo: flag(),
    version: integer().notNull().default(1),
    sortName: words(),
    /** Categories without one follow the others, by name. */
    position: integer(),
    description: words(),
    imageUrl: text(),
    searchTitle: words(),
    searchDescription: words(),
  },
  table => [index('categories_parent').on(table.parentId, table.name)],
)

export const productCategories = sqliteTable(
  'product_categories',
  {
    productId: productReference(),
    categoryId: integer()
      .notNull()
      .references(() => categories.id, { onDelete: 'cascade' }),
  },
  table => [
    primaryKey({ columns: [table.productId, table.categoryId] }),
    index('product_categories_category').on(table.categoryId),
  ],
)
