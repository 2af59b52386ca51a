import { setTimeout as sleep } from 'node:timers/promises'
import { and, isNull, lt, sql, type SQL } from 'drizzle-orm'
import type { SQLiteTable } from 'drizzle-orm/sqlite-core'
import { write, type Db } from '#db/client'
import { carts, links, outbox, rateLimits, sessions } from '#db/schema'
import { CART_LIFE } from '../cart/owner'
import type { Config } from '#platform/config'
import { DAY, now } from '#platform/time'
import { clearOldUploads } from '../importing/uploads'

/** Deletes what has expired, a little at a time. */
export async function tidy(db: Db, config: Config) {
  const expired: [SQLiteTable, SQL | undefined][] = [
    [carts, and(isNull(carts.userId), lt(carts.updatedAt, now(-CART_LIFE)))],
    [links, lt(links.expiresAt, now())],
    [sessions, lt(sessions.expiresAt, new Date())],
    [rateLimits, lt(rateLimits.expiresAt, now())],
    [outbox, lt(outbox.createdAt, now(-30 * DAY))],
  ]
  for (const [table, where] of expired) {
    while (
      write(
        db,
        () =>
          db
            .delete(table)
            .where(sql`rowid in (select rowid from ${table} where ${where} limit 500)`)
            .run().changes,
      )
    )
      await sleep(20)
  }
  await clearOldUploads(db, config)
}
