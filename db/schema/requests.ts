import { index, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { json, serial, timestamp } from './columns'

/** What each write with an `Idempotency-Key` has answered. See server/platform/idempotency.ts. */
export const idempotencyKeys = sqliteTable(
  'idempotency_keys',
  {
    /** A hash of the sender and their key. */
    id: text().primaryKey(),
    contentHash: text().notNull(),
    /** Encrypted. Null while a process has claimed the key and is still at work. */
    result: text(),
    expiresAt: text().notNull(),
  },
  table => [index('idempotency_keys_expiry').on(table.expiresAt)],
)

/** One action on many rows, and how far it has come. See server/platform/bulk-jobs.ts. */
export const bulkJobs = sqliteTable('bulk_jobs', {
  id: serial(),
  kind: text().notNull(),
  /** What is still to do. Null once the job is done. */
  work: json<{ items: unknown[]; details: unknown }>(),
  outcomes: json<unknown[]>().notNull(),
  updatedAt: timestamp(),
})
