import { desc, eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { missingPaths } from '#db/schema'
import { createHitCounter } from '#platform/hit-counter'
import { LIMITS } from '#shared/limits'

const LISTED = 50

const counter = createHitCounter(missingPaths, missingPaths.path, LIMITS.missingPaths)

/** `path` is a redirect's key, without a query. */
export function countMiss(path: string): void {
  counter.count(path)
}

export function saveMissingPaths(db: Db): void {
  counter.save(db)
}

/** Those that `isStillMissing`: a product or a redirect may have come since. */
export function listMissingPaths(db: Db, isStillMissing: (path: string) => boolean) {
  counter.save(db)
  const all = db
    .select()
    .from(missingPaths)
    .orderBy(desc(missingPaths.hits), desc(missingPaths.lastAt))
    .all()
  return all.filter(({ path }) => isStillMissing(path)).slice(0, LISTED)
}

export function forgetMissingPath(db: Db, path: string): void {
  counter.forget(db, path)
}

export function dismissMissingPath(db: Db, id: number): { id: number } {
  write(db, () => {
    db.delete(missingPaths).where(eq(missingPaths.id, id)).run()
  })
  return { id }
}
