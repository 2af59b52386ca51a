import { sql } from 'drizzle-orm'
import { check, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import type { MenuItem, Section } from '../../shared/schemas/storefront'
import { flag, json, serial, timestamp, words } from './columns'
import { PAGE_KINDS } from '../../shared/content/page-kinds'

export const pages = sqliteTable('pages', {
  id: serial(),
  slug: text().notNull().unique(),
  title: text().notNull(),
  bodyHtml: words(),
  version: integer().notNull().default(1),
  sortName: words(),
  searchTitle: words(),
  searchDescription: words(),
  kind: text({ enum: PAGE_KINDS }).unique(),
  isSizeChart: flag(),
})

/** What the terms and the withdrawal notice have said, and since when. An empty one means none. */
export const legalTexts = sqliteTable('legal_texts', {
  id: serial(),
  kind: text({ enum: PAGE_KINDS }).notNull(),
  since: text().notNull(),
  title: text().notNull(),
  paragraphs: json<string[]>().notNull(),
})

/** One row. Where a list is null, the shop makes one from its catalogue. */
export const storefront = sqliteTable(
  'storefront',
  {
    id: integer().primaryKey(),
    version: integer().notNull().default(1),
    announcement: words(),
    announcementLink: words(),
    sections: json<Section[]>(),
    headerMenu: json<MenuItem[]>(),
    footerMenu: json<MenuItem[]>(),
    customCss: words(),
  },
  table => [check('storefront_one_row', sql`${table.id} = 1`)],
)

/** Where an address leads that the shop has no page for. */
export const redirects = sqliteTable('redirects', {
  id: serial(),
  /** In the form of shared/content/redirects.ts. */
  from: text().notNull().unique(),
  to: text().notNull(),
  version: integer().notNull().default(1),
})

/** The addresses that visitors most often did not find. */
export const missingPaths = sqliteTable('missing_paths', {
  id: serial(),
  path: text().notNull().unique(),
  hits: integer().notNull(),
  lastAt: timestamp(),
})
