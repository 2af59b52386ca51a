import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { serial } from './columns'

/** The colour or picture that stands for an option's value, on every product that has it. */
export const swatches = sqliteTable('swatches', {
  id: serial(),
  /** From `swatchKeyOf` in shared/catalog/swatches.ts. */
  key: text().notNull().unique(),
  optionName: text().notNull(),
  value: text().notNull(),
  color: text().notNull(),
  imageUrl: text(),
  version: integer().notNull().default(1),
})
