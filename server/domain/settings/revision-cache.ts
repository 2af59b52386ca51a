import type { Db } from '#db/client'
import { readRevision } from './settings'

/**
 * Keeps what `workOut` gives until the catalogue or the settings change, in any process. Callers
 * share the result, so none may change it.
 */
export function untilShopChanges<Args extends unknown[], Value>(
  workOut: (db: Db, ...args: Args) => Value,
): (db: Db, ...args: Args) => Value {
  const kept = new WeakMap<Db, { revision: number; value: Value }>()

  return (db, ...args) => {
    const revision = readRevision(db)
    const known = kept.get(db)
    if (known?.revision === revision) return known.value

    const value = workOut(db, ...args)
    kept.set(db, { revision, value })
    return value
  }
}
