import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'

/**
 * With a libSQL server, the key that signs sign-in cookies is kept here, so that every machine has
 * the same.
 */
export const sharedSecret = sqliteTable('shared_secret', {
  id: integer().primaryKey(),
  secret: text().notNull(),
})
