import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { flag, words } from './columns'

/** What an admin has entered for an outside service. A trigger counts each change. */
export const connections = sqliteTable('connections', {
  name: text({ enum: ['mail', 'stripe', 'store'] }).primaryKey(),
  /** JSON, encrypted with a key made from the shop's secret. */
  encrypted: text().notNull(),
  /**
   * The shop's public origin when this was entered. At any other, it is not used. Null until an
   * upgraded shop is first served, and empty if a backup did not say.
   */
  origin: text(),
})

/** How the backups to the store are going. One row while there is a store. */
export const offsiteStatus = sqliteTable('offsite_status', {
  id: integer().primaryKey(),
  isUnderWay: flag(),
  /** Of the last backup that was read back whole. */
  verifiedAt: text(),
  size: integer(),
  /** Why the last attempt failed. */
  error: words(),
  /** When the admins were last mailed about that. */
  mailedAt: text(),
})
