import Database from 'better-sqlite3'
import { drizzle, type BetterSQLite3Database } from 'drizzle-orm/better-sqlite3'
import { openReplica, type Remote } from './replica'

type Client = Pick<Database.Database, 'inTransaction'> & {
  exec: (sql: string) => unknown
  close: () => unknown
  catchUp?: () => Promise<void>
}

function openFile(file: string) {
  const client = new Database(file, { timeout: 5000 })
  client.pragma('journal_mode = WAL')
  client.pragma('synchronous = FULL')
  client.pragma('foreign_keys = ON')
  client.pragma('temp_store = MEMORY')
  return client
}

/** A local file or a libSQL server. Nothing outside db/ can tell which. */
export function openDatabase(source: string | Remote): Db {
  const client: Client = typeof source === 'string' ? openFile(source) : openReplica(source)
  // Drizzle asks for the whole of better-sqlite3's class, and calls only what a replica has too.
  return drizzle({ client: client as Database.Database, casing: 'snake_case' })
}

export type Db = BetterSQLite3Database & { $client: Client }

/** Brings a replica up to date, or leaves it as it is while its server is down. A local file always is up to date. */
export const catchUp = (db: Db) => db.$client.catchUp?.()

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
export function claim<Work, Claimed>(
  db: Db,
  find: () => Work | undefined,
  take: (work: Work) => Claimed,
) {
  if (!find()) return undefined
  return write(db, () => {
    const work = find()
    return work ? take(work) : undefined
  })
}
