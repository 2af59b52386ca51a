import { desc, eq, notInArray, sql } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { missingAddresses } from '#db/schema'
import { now } from '#platform/time'
import { LIMITS } from '#shared/limits'

// Anyone can ask for any address. So a miss is only counted in memory, a job stores the counts, and
// both the memory and the table are bounded.

const MAX_PATH_LENGTH = 300
const MAX_WAITING = 200
const LISTED = 50

const waitingHits = new Map<string, number>()

/** `path` is a redirect's key, without a query. */
export function countMiss(path: string): void {
  const hits = waitingHits.get(path) ?? 0
  const hasRoom = hits > 0 || waitingHits.size < MAX_WAITING
  if (hasRoom && path.length <= MAX_PATH_LENGTH) waitingHits.set(path, hits + 1)
}

function mostHit(db: Db, limit: number) {
  return db
    .select()
    .from(missingAddresses)
    .orderBy(desc(missingAddresses.hits), desc(missingAddresses.lastAt))
    .limit(limit)
    .all()
}

export function saveMissingAddresses(db: Db): void {
  if (waitingHits.size === 0) return

  write(db, () => {
    const lastAt = now()
    db.insert(missingAddresses)
      .values(Array.from(waitingHits, ([path, hits]) => ({ path, hits, lastAt })))
      .onConflictDoUpdate({
        target: missingAddresses.path,
        set: { hits: sql`hits + excluded.hits`, lastAt },
      })
      .run()

    const keptIds = mostHit(db, LIMITS.missingAddresses).map(({ id }) => id)
    db.delete(missingAddresses).where(notInArray(missingAddresses.id, keptIds)).run()
  })
  waitingHits.clear()
}

/** Those that `isStillMissing`: a product or a redirect may have come since. */
export function listMissingAddresses(db: Db, isStillMissing: (path: string) => boolean) {
  saveMissingAddresses(db)
  const all = mostHit(db, LIMITS.missingAddresses)
  return all.filter(({ path }) => isStillMissing(path)).slice(0, LISTED)
}

export function forgetMissingAddress(db: Db, path: string): void {
  waitingHits.delete(path)
  db.delete(missingAddresses).where(eq(missingAddresses.path, path)).run()
}

export function dismissMissingAddress(db: Db, id: number): { id: number } {
  write(db, () => {
    db.delete(missingAddresses).where(eq(missingAddresses.id, id)).run()
  })
  return { id }
}
