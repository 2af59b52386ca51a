import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { json, serial, timestamp } from './columns'

export const files = sqliteTable('files', {
  id: serial(),
  /** What a buyer's browser saves it as. */
  name: text().notNull(),
  /** Its name in the data folder, which is random. */
  storedAs: text().notNull().unique(),
  size: integer().notNull(),
  /** When it was uploaded, or last seen in a download. */
  usedAt: timestamp(),
})

/** The files that a variant's buyers get: the last that it had. A row outlives its variant. */
export const downloads = sqliteTable('downloads', {
  /** The variant's. */
  id: integer().primaryKey(),
  fileIds: json<number[]>().notNull(),
})
