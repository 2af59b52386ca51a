import { setTimeout as sleep } from 'node:timers/promises'
import { and, isNull, lt, sql, type SQL } from 'drizzle-orm'
import type { SQLiteTable } from 'drizzle-orm/sqlite-core'
import { write, type Db } from '#db/client'
import { carts, oneTimeLinks, outbox, rateLimits, sessions } from '#db/schema'
import type { Config } from '#platform/config'
import { DAY, now } from '#platform/time'
import { GUEST_CART_LIFETIME } from '../cart/owner'
import { clearOldUploads } from '../importing/uploads'

const MAIL_KEPT_FOR = 30 * DAY
const BATCH_SIZE = 500
const PAUSE_BETWEEN_BATCHES_MS = 20

/** Returns how many rows it deleted. */
function deleteBatch(db: Db, table: SQLiteTable, where?: SQL) {
  const batch = sql`select rowid from ${table} where ${where} limit ${BATCH_SIZE}`

  return write(db, () => {
    const result = db
      .delete(table)
      .where(sql`rowid in (${batch})`)
      .run()
    return result.changes
  })
}

/** A little at a time, so that shoppers' writes get their turn. */
async function deleteInBatches(db: Db, table: SQLiteTable, where?: SQL) {
  while (true) {
    const deleted = deleteBatch(db, table, where)
    if (deleted === 0) return

    await sleep(PAUSE_BETWEEN_BATCHES_MS)
  }
}

/** Deletes the rows and the files that have expired. */
export async function deleteExpired(db: Db, config: Config): Promise<void> {
  const isOldGuestCart = and(isNull(carts.userId), lt(carts.updatedAt, now(-GUEST_CART_LIFETIME)))

  await deleteInBatches(db, carts, isOldGuestCart)
  await deleteInBatches(db, oneTimeLinks, lt(oneTimeLinks.expiresAt, now()))
  await deleteInBatches(db, sessions, lt(sessions.expiresAt, new Date()))
  await deleteInBatches(db, rateLimits, lt(rateLimits.expiresAt, now()))
  await deleteInBatches(db, outbox, lt(outbox.createdAt, now(-MAIL_KEPT_FOR)))
  await clearOldUploads(db, config)
}
