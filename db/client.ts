import Database from 'better-sqlite3'
import { drizzle } from 'drizzle-orm/better-sqlite3'

export function openDatabase(file: string) {
  const client = new Database(file, { timeout: 5000 })
  client.pragma('journal_mode = WAL')
  client.pragma('synchronous = FULL')
  client.pragma('foreign_keys = ON')
  return drizzle(client, { casing: 'snake_case' })
}

export type Db = ReturnType<typeof openDatabase>

/**
 * Runs `work` in an immediate transaction, or as part of the one under way. The driver is synchronous and has
 * one connection, so `work` keeps using `db` and no other request can come between its statements.
 */
export function write<Result>(db: Db, work: () => Result): Result {
  return db.$client.inTransaction ? work() : db.transaction(work, { behavior: 'immediate' })
}

/** Builds a query once for each database. Building costs several times what running a small query does. */
export function prepared<Statement>(build: (db: Db) => { prepare: () => Statement }) {
  const statements = new WeakMap<Db, Statement>()
  return (db: Db) => {
    if (!statements.has(db)) statements.set(db, build(db).prepare())
    return statements.get(db)!
  }
}

/** Takes on a piece of background work. It looks without the write lock first, so that an idle shop writes nothing, and again with it. */
export function claim<Work, Claimed>(db: Db, find: () => Work | undefined, take: (work: Work) => Claimed) {
  if (!find()) return undefined
  return write(db, () => {
    const work = find()
    return work ? take(work) : undefined
  })
}
