import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { serial, words } from './columns'

export const pages = sqliteTable('pages', {
  id: serial(),
  slug: text().notNull().unique(),
  title: text().notNull(),
  bodyHtml: words(),
  version: integer().notNull().default(1),
})
