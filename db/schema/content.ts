import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { serial, timestamp, words } from './columns'

export const pages = sqliteTable('pages', {
  id: serial(),
  slug: text().notNull().unique(),
  title: text().notNull(),
  bodyHtml: words(),
  version: integer().notNull().default(1),
})

/** Where an address leads that the shop has no page for. */
export const redirects = sqliteTable('redirects', {
  id: serial(),
  /** In the form of shared/redirects.ts. */
  from: text().notNull().unique(),
  to: text().notNull(),
  version: integer().notNull().default(1),
})

/** The addresses that visitors most often did not find. */
export const missingAddresses = sqliteTable('missing_addresses', {
  id: serial(),
  path: text().notNull().unique(),
  hits: integer().notNull(),
  lastAt: timestamp(),
})
