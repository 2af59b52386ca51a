import { and, isNull, lt, sql, type SQL } from 'drizzle-orm'
import type { SQLiteTable } from 'drizzle-orm/sqlite-core'
import type { Db } from '#db/client'
import {
  bulkJobs,
  carts,
  idempotencyKeys,
  missedSearches,
  oneTimeLinks,
  outbox,
  rateLimits,
  sessions,
} from '#db/schema'
import type { Config } from '#platform/config'
import { writeInBatches } from '#platform/locks'
import { DAY, now } from '#platform/time'
import { GUEST_CART_LIFETIME } from '../cart/owner'
import { MISSED_SEARCH_LIFETIME } from '../catalog/search/missed-searches'
import { clearOldUploads } from '../importing/uploads'

const MAIL_KEPT_FOR = 30 * DAY
const BATCH_SIZE = 200

function deleteInBatches(db: Db, table: SQLiteTable, where?: SQL) {
  const isInBatch = sql`rowid in (select rowid from ${table} where ${where} limit ${BATCH_SIZE})`
  return writeInBatches(db, () => {
    const { changes } = db.delete(table).where(isInBatch).run()
    return changes > 0
  })
}

/** Deletes the rows and the files that have expired. */
export async function deleteExpired(db: Db, config: Config): Promise<void> {
  const isOldGuestCart = and(isNull(carts.userId), lt(carts.updatedAt, now(-GUEST_CART_LIFETIME)))
  const isOldBulkJob = and(isNull(bulkJobs.work), lt(bulkJobs.updatedAt, now(-DAY)))

  await deleteInBatches(db, carts, isOldGuestCart)
  await deleteInBatches(db, oneTimeLinks, lt(oneTimeLinks.expiresAt, now()))
  await deleteInBatches(db, sessions, lt(sessions.expiresAt, new Date()))
  await deleteInBatches(db, rateLimits, lt(rateLimits.expiresAt, now()))
  await deleteInBatches(db, idempotencyKeys, lt(idempotencyKeys.expiresAt, now()))
  await deleteInBatches(db, bulkJobs, isOldBulkJob)
  await deleteInBatches(db, outbox, lt(outbox.createdAt, now(-MAIL_KEPT_FOR)))
  await deleteInBatches(db, missedSearches, lt(missedSearches.lastAt, now(-MISSED_SEARCH_LIFETIME)))
  await clearOldUploads(db, config)
}
