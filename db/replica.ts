import { mkdtempSync, readdirSync, rm, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { LRUCache } from 'lru-cache'
import { createLockProbe } from './replica-lock'

/** A libSQL server. */
export interface Remote {
  url: string
  token?: string
}

type LibsqlClient = Database.Database & { sync: () => void }
type LibsqlConstructor = new (file: string, options: object) => LibsqlClient

interface ReplicaStatement {
  /** The same statement, giving rows as arrays. */
  raw: () => ReplicaStatement
  run: (...values: unknown[]) => Database.RunResult
  all: (...values: unknown[]) => unknown[]
  get: (...values: unknown[]) => unknown
}

type TransactionWork = (transaction: unknown) => unknown

/** The part of better-sqlite3's interface that Drizzle and the shop use, and `refresh`. */
interface Replica {
  readonly inTransaction: boolean
  prepare: (sql: string) => ReplicaStatement
  transaction: (work: TransactionWork) => { immediate: TransactionWork }
  exec: (sql: string) => unknown
  close: () => unknown
  refresh: () => Promise<void>
}

/** libsql's errors carry no codes, so the temporary ones are recognised by their text. */
const ERROR_CODES = [
  { text: /database is locked/, code: 'SQLITE_BUSY' },
  { text: /timed-out|TRANSACTION_TIMEOUT/, code: 'DATABASE_TIMEOUT' },
  { text: /WriteDelegation|Replication\(|sync error/, code: 'DATABASE_UNREACHABLE' },
]

const WRITING_STATEMENT = /^\s*(?:insert|update|delete)\b/i
const REPLICA_FOLDER = /^pinecart-replica-(\d+)-/
const HEALTH_TIMEOUT_MS = 2000
const MAX_CACHED_STATEMENTS = 1000

function serverError(code: string, cause?: unknown) {
  const error = new Error(`The database server failed: ${code}`, { cause })
  return Object.assign(error, { code })
}

function withErrorCodes<Result>(call: () => Result) {
  try {
    return call()
  } catch (error) {
    const known = ERROR_CODES.find(({ text }) => text.test(String(error)))
    throw known ? serverError(known.code, error) : error
  }
}

function isProcessAlive(pid: number) {
  try {
    // Signal 0 sends nothing, and fails if there is no such process.
    process.kill(pid, 0)
    return true
  } catch (error) {
    return !String(error).includes('ESRCH')
  }
}

function removeAbandonedReplicas() {
  for (const name of readdirSync(tmpdir())) {
    const pid = REPLICA_FOLDER.exec(name)?.[1]
    if (!pid || isProcessAlive(Number(pid))) continue

    rm(join(tmpdir(), name), { recursive: true, force: true }, () => {})
  }
}

/**
 * A replica is a cache that one process owns, so it lives on the local disk and goes with that
 * process.
 */
function createReplicaFolder() {
  const folder = mkdtempSync(join(tmpdir(), `pinecart-replica-${process.pid}-`))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

function loadLibsql(): LibsqlConstructor {
  // The driver would print its own log on standard output.
  process.env.RUST_LOG ??= 'off'

  // The package is optional, and so loaded only here.
  const load = createRequire(import.meta.url)
  return load('libsql')
}

function connect(remote: Remote, file: string) {
  const Libsql = loadLibsql()
  return withErrorCodes(() => {
    const client = new Libsql(file, { syncUrl: remote.url, authToken: remote.token })
    client.sync()
    return client
  })
}

function httpOriginOf(remote: Remote) {
  return remote.url.replace(/^libsql:/, 'https:')
}

async function isServerHealthy(remote: Remote) {
  const signal = AbortSignal.timeout(HEALTH_TIMEOUT_MS)
  const response = await fetch(new URL('/health', httpOriginOf(remote)), { signal })

  // Reading the body frees the connection.
  await response.arrayBuffer()
  return response.status < 500
}

/**
 * libsql decides where a statement runs when it is prepared: in a transaction on the server, and
 * otherwise on the local copy, even if it is later used in one. A local statement that is run again
 * also keeps its first values. So local ones are prepared for each use, and only the server's are
 * cached, which saves them a round trip.
 */
function createPrepare(currentClient: () => LibsqlClient): Replica['prepare'] {
  const serverStatements = new LRUCache<string, Database.Statement>({ max: MAX_CACHED_STATEMENTS })

  function prepareNow(sql: string, rows: 'objects' | 'arrays') {
    const statement = currentClient().prepare(sql)
    return rows === 'arrays' ? statement.raw() : statement
  }

  function statementFor(sql: string, rows: 'objects' | 'arrays') {
    if (!currentClient().inTransaction) return prepareNow(sql, rows)

    const key = `${rows} ${sql}`
    const statement = serverStatements.get(key) ?? prepareNow(sql, rows)
    serverStatements.set(key, statement)
    return statement
  }

  function prepareLazily(sql: string, rows: 'objects' | 'arrays'): ReplicaStatement {
    return {
      raw: () => prepareLazily(sql, 'arrays'),
      run: (...values) => withErrorCodes(() => statementFor(sql, rows).run(values)),
      all: (...values) => withErrorCodes(() => statementFor(sql, rows).all(values)),
      // libsql's own `get` leaves the statement half-run, holding on to an old state of the
      // database.
      get: (...values) => withErrorCodes(() => statementFor(sql, rows).all(values)[0]),
    }
  }

  return sql => prepareLazily(sql, 'objects')
}

function runInTransaction(client: LibsqlClient, work: () => unknown) {
  client.exec('begin immediate')
  try {
    const result = work()
    client.exec('commit')
    return result
  } finally {
    if (client.inTransaction) client.exec('rollback')
  }
}

/** Writes the server's database to a plain SQLite file. */
export function downloadDatabase(remote: Remote, file: string): void {
  const replica = connect(remote, file)
  replica.close()

  const copy = new Database(file)
  copy.exec('pragma wal_checkpoint(truncate)')
  copy.close()
}

/**
 * Opens an embedded replica of a libSQL server: reads are local, and writes go to the server.
 * Unless it `mayWait`, a transaction fails as busy until the server's lock has been seen free.
 */
export function openReplica(remote: Remote, { mayWait }: { mayWait: boolean }): Replica {
  removeAbandonedReplicas()
  const folder = createReplicaFolder()
  const file = join(folder, 'replica.db')
  const client = connect(remote, file)

  // If the server goes away during a transaction, `client` stays in it and sends even reads there.
  // Until the server is back, they use a connection to the local copy alone.
  let standIn: LibsqlClient | undefined
  const currentClient = () => standIn ?? client

  const prepareStatement = createPrepare(currentClient)
  const wasLockFree = createLockProbe(httpOriginOf(remote), remote.token)
  let isServerUp = true
  let runningSync: Promise<void> | undefined

  function startStandIn() {
    const Libsql = loadLibsql()
    standIn = new Libsql(file, {})
    standIn.exec('pragma query_only = on')
    isServerUp = false
  }

  function endStandIn() {
    if (!standIn) return
    // The server has forgotten the transaction. Any answer from it tells `client` so.
    client.exec('select 1')
    if (client.inTransaction) client.exec('rollback')
    standIn.close()
    standIn = undefined
  }

  /** `client.sync` blocks for seconds when the server is gone, so that is found out first. */
  async function sync() {
    try {
      isServerUp = await isServerHealthy(remote)
      if (isServerUp) {
        endStandIn()
        client.sync()
      }
    } catch {
      isServerUp = false
    }
    runningSync = undefined
  }

  /** Requests that arrive during a sync wait for the same one. */
  function refresh() {
    runningSync ??= sync()
    return runningSync
  }

  /** A write to a server that is down would hold up this process for seconds. */
  function assertServerIsUp() {
    if (!isServerUp) throw serverError('DATABASE_UNREACHABLE')
  }

  function prepare(sql: string) {
    if (WRITING_STATEMENT.test(sql)) assertServerIsUp()
    return prepareStatement(sql)
  }

  function transaction(work: TransactionWork) {
    function immediate(handle: unknown) {
      assertServerIsUp()
      if (!mayWait && !wasLockFree()) throw serverError('SQLITE_BUSY')
      try {
        return withErrorCodes(() => runInTransaction(client, () => work(handle)))
      } finally {
        if (client.inTransaction) startStandIn()
      }
    }

    return { immediate }
  }

  return {
    get inTransaction() {
      return currentClient().inTransaction
    },
    prepare,
    transaction,
    exec: sql => withErrorCodes(() => client.exec(sql)),
    close: () => client.close(),
    refresh,
  }
}
