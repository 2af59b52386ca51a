import { desc, eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { missingAddresses } from '#db/schema'
import { createHitCounter } from '#platform/hit-counter'
import { LIMITS } from '#shared/limits'

const LISTED = 50

const counter = createHitCounter(missingAddresses, missingAddresses.path, LIMITS.missingAddresses)

/** `path` is a redirect's key, without a query. */
export function countMiss(path: string): void {
  counter.count(path)
}

export function saveMissingAddresses(db: Db): void {
  counter.save(db)
}

/** Those that `isStillMissing`: a product or a redirect may have come since. */
export function listMissingAddresses(db: Db, isStillMissing: (path: string) => boolean) {
  counter.save(db)
  const all = db
    .select()
    .from(missingAddresses)
    .orderBy(desc(missingAddresses.hits), desc(missingAddresses.lastAt))
    .all()
  return all.filter(({ path }) => isStillMissing(path)).slice(0, LISTED)
}

export function forgetMissingAddress(db: Db, path: string): void {
  counter.forget(db, path)
}

export function dismissMissingAddress(db: Db, id: number): { id: number } {
  write(db, () => {
    db.delete(missingAddresses).where(eq(missingAddresses.id, id)).run()
  })
  return { id }
}
