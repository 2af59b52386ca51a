import Database from 'better-sqlite3'
import { drizzle, type BetterSQLite3Database } from 'drizzle-orm/better-sqlite3'
import { openReplica, type Remote } from './replica'

/** How long a write waits for another process to give up the write lock. */
export const LOCK_TIMEOUT_MS = 5000

export interface OpenOptions {
  /** Whether a write may wait for the lock, during which this process does nothing else. */
  mayWait: boolean
}

/** What a local file and a replica of a libSQL server both offer. */
interface Client {
  readonly inTransaction: boolean
  exec: (sql: string) => unknown
  close: () => unknown
  /** Only a replica has it: fetches what other machines have written. */
  refresh?: () => Promise<void>
}

export type Db = BetterSQLite3Database & { $client: Client }

function openFile(file: string, { mayWait }: OpenOptions): Client {
  const client = new Database(file, { timeout: LOCK_TIMEOUT_MS })
  client.pragma('journal_mode = WAL')
  client.pragma('synchronous = FULL')
  client.pragma('foreign_keys = ON')
  client.pragma('temp_store = MEMORY')
  // What is deleted, such as an erased customer, is overwritten in the file too.
  client.pragma('secure_delete = ON')
  if (!mayWait) client.pragma('busy_timeout = 0')
  return client
}

/** Opens a local file or a libSQL server. Queries are the same for both. */
export function openDatabase(
  source: string | Remote,
  options: OpenOptions = { mayWait: true },
): Db {
  const client: Client =
    typeof source === 'string' ? openFile(source, options) : openReplica(source, options)
  // Drizzle asks for the whole of better-sqlite3's class, and calls only what a replica has too.
  return drizzle({ client: client as Database.Database, casing: 'snake_case' })
}

/**
 * Runs `work` in an immediate transaction, or as part of the one under way. The driver is
 * synchronous and has one connection, so `work` keeps using `db` and no other request can come
 * between its statements.
 */
export function write<Result>(db: Db, work: () => Result): Result {
  if (db.$client.inTransaction) return work()
  return db.transaction(work, { behavior: 'immediate' })
}

export function isReplica(db: Db): boolean {
  return db.$client.refresh !== undefined
}

/** Empties the write-ahead log, which still holds what was just deleted. A replica has none to empty. */
export function clearLog(db: Db): void {
  if (!isReplica(db)) db.$client.exec('pragma wal_checkpoint(truncate)')
}

/**
 * Builds a query once for each database. Building costs several times what running a small query
 * does.
 *
 * @example
 * const selectSettings = prepared(db => db.select().from(settings))
 * selectSettings(db).get()
 */
export function prepared<Statement>(
  build: (db: Db) => { prepare: () => Statement },
): (db: Db) => Statement {
  const statements = new WeakMap<Db, Statement>()

  return db => {
    const cached = statements.get(db)
    if (cached) return cached

    const statement = build(db).prepare()
    statements.set(db, statement)
    return statement
  }
}

/**
 * Takes on a piece of background work. It looks without the write lock first, so that an idle shop
 * writes nothing, and again with it, so that only one process gets the work.
 */
export function claim<Work, Claimed>(
  db: Db,
  find: () => Work | undefined,
  take: (work: Work) => Claimed,
): Claimed | undefined {
  if (!find()) return undefined

  return write(db, () => {
    const work = find()
    if (!work) return undefined
    return take(work)
  })
}
