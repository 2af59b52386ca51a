import { LRUCache } from 'lru-cache'
import type { Db } from '#db/client'
import { readRevision } from './settings'

/**
 * A cache for what follows from the catalogue and the settings. Each call gives the entries that still
 * hold: any change to the shop, by any process, empties it.
 */
export function revisionCache<Value extends object>(
  max: number,
): (db: Db) => LRUCache<string, Value> {
  const caches = new WeakMap<Db, { revision: number; entries: LRUCache<string, Value> }>()

  return db => {
    const revision = readRevision(db)
    const cache = caches.get(db)
    if (cache?.revision === revision) return cache.entries

    // A new one, so that work which began before the change stores its result in the old.
    const entries = new LRUCache<string, Value>({ max })
    caches.set(db, { revision, entries })
    return entries
  }
}
