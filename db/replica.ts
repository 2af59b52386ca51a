import { mkdtempSync, readdirSync, rm, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { LRUCache } from 'lru-cache'

export interface Remote {
  url: string
  token?: string
}

type Libsql = Database.Database & { sync: () => void }

const unreachable = (cause?: unknown) =>
  Object.assign(new Error('The database server cannot be reached', { cause }), {
    code: 'DATABASE_UNREACHABLE',
  })

/** libsql's errors carry no codes, so those that will pass are told by their text. */
function coded<Result>(call: () => Result) {
  try {
    return call()
  } catch (error) {
    throw /WriteDelegation|Replication\(|sync error|timed-out|database is locked/.test(
      String(error),
    )
      ? unreachable(error)
      : error
  }
}

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return !String(error).includes('ESRCH')
  }
}

/** A replica is a cache that one process owns, so it lives on the local disk and goes with that process. */
function replicaFile() {
  for (const name of readdirSync(tmpdir())) {
    const [, pid] = /^pinecart-replica-(\d+)-/.exec(name) ?? []
    if (pid && !isAlive(Number(pid)))
      rm(join(tmpdir(), name), { recursive: true, force: true }, () => {})
  }
  const folder = mkdtempSync(join(tmpdir(), `pinecart-replica-${process.pid}-`))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'replica.db')
}

function connect({ url, token }: Remote, file: string) {
  // The driver would print its own log on standard output.
  process.env.RUST_LOG ??= 'off'
  // Optional, and so loaded only here.
  const Libsql: new (file: string, options: object) => Libsql = createRequire(import.meta.url)(
    'libsql',
  )
  return coded(() => {
    const client = new Libsql(file, { syncUrl: url, authToken: token })
    client.sync()
    return client
  })
}

/** Writes the server's database to a plain SQLite file. */
export function downloadDatabase(remote: Remote, file: string) {
  connect(remote, file).close()
  new Database(file).exec('pragma wal_checkpoint(truncate)').close()
}

/** An embedded replica of a libSQL server, with the part of better-sqlite3's interface that Drizzle and we use. */
export function openReplica(remote: Remote) {
  const client = connect(remote, replicaFile())
  const statements = new LRUCache<string, Database.Statement>({ max: 1000 })
  let down = false
  let catching: Promise<void> | undefined

  // libsql settles where a statement runs when it is prepared: in a transaction on the server, and otherwise on the
  // local copy, even if it is later used in one. A local statement that is run again also keeps its first values.
  // So local ones are prepared for each use, and only the server's are kept, which saves them a round trip.
  function statement(sql: string, raw: boolean) {
    const fresh = () => (raw ? client.prepare(sql).raw() : client.prepare(sql))
    if (!client.inTransaction) return fresh()
    const known = statements.get(`${raw} ${sql}`) ?? fresh()
    statements.set(`${raw} ${sql}`, known)
    return known
  }

  const prepare = (sql: string, raw = false) => ({
    raw: () => prepare(sql, true),
    run: (...values: unknown[]) => coded(() => statement(sql, raw).run(values)),
    all: (...values: unknown[]) => coded(() => statement(sql, raw).all(values)),
    // Its own `get` leaves the statement half-run, holding on to an old state of the database.
    get: (...values: unknown[]) => coded(() => statement(sql, raw).all(values)[0]),
  })

  function immediate(work: () => unknown) {
    if (down) throw unreachable()
    return coded(() => {
      client.exec('begin immediate')
      try {
        const result = work()
        client.exec('commit')
        return result
      } finally {
        if (client.inTransaction) client.exec('rollback')
      }
    })
  }

  /** `sync` blocks for seconds when the server is gone, so that is found out first, without blocking. */
  async function sync() {
    try {
      const response = await fetch(new URL('/health', remote.url.replace(/^libsql:/, 'https:')), {
        signal: AbortSignal.timeout(2000),
      })
      await response.arrayBuffer()
      down = response.status >= 500
      if (!down) client.sync()
    } catch {
      down = true
    }
    catching = undefined
  }

  return {
    prepare,
    transaction: (work: (transaction: unknown) => unknown) => ({
      immediate: (transaction: unknown) => immediate(() => work(transaction)),
    }),
    exec: (sql: string) => coded(() => client.exec(sql)),
    close: () => client.close(),
    get inTransaction() {
      return client.inTransaction
    },
    catchUp: () => (catching ??= sync()),
  }
}
