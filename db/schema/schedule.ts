import { sqliteTable, text } from 'drizzle-orm/sqlite-core'

/**
 * When each periodic job is next due, so that one process runs it and a restart does not forget it.
 */
export const schedule = sqliteTable('schedule', {
  job: text().primaryKey(),
  dueAt: text().notNull(),
})
