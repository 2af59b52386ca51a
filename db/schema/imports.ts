import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { ImportOutcome } from '#shared/importing'
import type { Language } from '#shared/texts/preferences'
import type { ImportRequest } from '#shared/schemas/importing'
import { products, variants } from './catalog'
import { flag, json, timestamp, words } from './columns'

/**
 * A file uploaded to the back office. The file itself waits in the data folder, under the
 * id.
 */
export const imports = sqliteTable('imports', {
  id: text().primaryKey(),
  name: text().notNull(),
  state: text({ enum: ['uploaded', 'running', 'done', 'failed'] })
    .notNull()
    .default('uploaded'),
  request: json<ImportRequest>(),
  actor: words(),
  /** Whoever started it may import products, and nothing else. */
  productsOnly: flag(),
  /** That of its outcome. */
  language: text().$type<Language>().notNull().default('en'),
  /** Imports run one at a time, in the order in which they were started. */
  turn: integer().notNull().default(0),
  outcome: json<ImportOutcome>(),
  done: integer().notNull().default(0),
  total: integer().notNull().default(0),
  error: words(),
  /** When a process may next take it on. Whoever runs it keeps pushing this back. */
  dueAt: text(),
  createdAt: timestamp(),
  /** How far into the file it has come, so that a resumed import leaves the finished part alone. */
  position: integer().notNull().default(0),
})

/** The files that have been imported. Their stock figures are not applied a second time. */
export const importedFiles = sqliteTable('imported_files', {
  checksum: text().primaryKey(),
})

/** The stock figure that a file last gave for a variant, to tell whether the next one's is edited. */
export const importedFigures = sqliteTable(
  'imported_figures',
  {
    variantId: integer()
      .notNull()
      .references(() => variants.id, { onDelete: 'cascade' }),
    /** A file's layout of columns, or its kind: `catalog` or `stock_list`. */
    source: text().notNull(),
    /** Null for stock that is not counted. */
    units: integer(),
    /** Tells which of the shop's own exports the file was, if any. */
    exportMark: words(),
  },
  table => [primaryKey({ columns: [table.variantId, table.source] })],
)

/** A linked picture that is to be copied into the shop, or has been. */
export const pictureCopies = sqliteTable(
  'picture_copies',
  {
    source: text().notNull(),
    productId: integer()
      .notNull()
      .references(() => products.id, { onDelete: 'cascade' }),
    url: text(),
    attempts: integer().notNull().default(0),
    error: text(),
    /** Empty once it is copied or given up. */
    dueAt: text(),
  },
  table => [
    primaryKey({ columns: [table.source, table.productId] }),
    index('picture_copies_product').on(table.productId),
    index('picture_copies_due').on(table.dueAt),
  ],
)
