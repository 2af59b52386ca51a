import { sqliteTable, text } from 'drizzle-orm/sqlite-core'

/** What an admin has entered for the mail server and for Stripe. A trigger counts each change. */
export const connections = sqliteTable('connections', {
  name: text({ enum: ['mail', 'stripe'] }).primaryKey(),
  /** JSON, encrypted with a key made from the shop's secret. */
  encrypted: text().notNull(),
  /**
   * The shop's public origin when this was entered. At any other, it is not used. Null until an
   * upgraded shop is first served, and empty if a backup did not say.
   */
  origin: text(),
})
