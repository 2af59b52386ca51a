import { desc, eq, notInArray, sql } from 'drizzle-orm'
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core'
import { write, type Db } from '#db/client'
import type { TableWithId } from './rows'
import { now } from './time'

// Any visitor can cause a hit. So a hit is only counted in memory, a job stores the counts, and both
// the memory and the table are bounded.

type HitsTable = TableWithId & { hits: SQLiteColumn; lastAt: SQLiteColumn }

interface HitCounter {
  count: (key: string) => void
  /** Adds the counts in memory to those in the table. */
  save: (db: Db) => void
  forget: (db: Db, key: string) => void
}

const MAX_KEY_LENGTH = 300
const MAX_WAITING = 200

/** Counts how often each key comes, and keeps the `maxRows` most frequent in a table. */
export function createHitCounter(
  table: HitsTable,
  keyColumn: SQLiteColumn,
  maxRows: number,
): HitCounter {
  const waitingHits = new Map<string, number>()
  const keyName = sql.identifier(keyColumn.name)

  function count(key: string) {
    const hits = waitingHits.get(key) ?? 0
    const hasRoom = hits > 0 || waitingHits.size < MAX_WAITING
    if (hasRoom && key.length <= MAX_KEY_LENGTH) waitingHits.set(key, hits + 1)
  }

  function addWaitingHits(db: Db) {
    const rows = Array.from(waitingHits, ([key, hits]) => sql`(${key}, ${hits}, ${now()})`)
    db.run(sql`
      insert into ${table} (${keyName}, hits, last_at) values ${sql.join(rows, sql`, `)}
      on conflict (${keyName}) do update set hits = hits + excluded.hits, last_at = excluded.last_at`)
  }

  function deleteRarest(db: Db) {
    const keptIds = db
      .select({ id: table.id })
      .from(table)
      .orderBy(desc(table.hits), desc(table.lastAt))
      .limit(maxRows)
    db.delete(table).where(notInArray(table.id, keptIds)).run()
  }

  function save(db: Db) {
    if (waitingHits.size === 0) return

    write(db, () => {
      addWaitingHits(db)
      deleteRarest(db)
    })
    waitingHits.clear()
  }

  function forget(db: Db, key: string) {
    waitingHits.delete(key)
    db.delete(table).where(eq(keyColumn, key)).run()
  }

  return { count, save, forget }
}
