import { setTimeout as sleep } from 'node:timers/promises'
import { sql, type SQL } from 'drizzle-orm'
import type { SQLiteTable } from 'drizzle-orm/sqlite-core'
import { isReplica, LOCK_TIMEOUT_MS, write, type Db } from '#db/client'
import { storageErrorOf } from '#db/errors'
import { groupCommit } from '#db/group-commit'
import { asShopError } from './errors'

// One process at a time holds the database's write lock. SQLite can wait for it, but nobody else
// would be served meanwhile. So the server's writes fail at once, and do their waiting here.

const MAX_RETRY_DELAY_MS = 8

/** A visitor tries more often than a job, and so comes first when the lock is free for a moment. */
const MAX_VISITOR_DELAY_MS = 2

// A pause is longer than the delays above, so a write that waits for a batch gets in after it.
const BATCH_MS = 45
const PAUSE_MS = 12
const SERVER_PAUSE_MS = 100
const ROWS_PER_DELETE = 200

/** Does some work while `hasTime()`, and tells whether there is more to do. */
type Batch = (hasTime: () => boolean) => boolean

/**
 * Runs `attempt` again for as long as it finds the lock taken. It gives up with a `ShopError`,
 * which an outer call of this function does not retry.
 */
export async function retryWhileLocked<Result>(
  attempt: () => Result | Promise<Result>,
  { timeout = LOCK_TIMEOUT_MS, maxDelay = MAX_RETRY_DELAY_MS } = {},
): Promise<Result> {
  let deadline: number | undefined
  let delay = 1

  while (true) {
    try {
      return await attempt()
    } catch (error) {
      if (storageErrorOf(error) !== 'database_busy') throw error
      deadline ??= Date.now() + timeout
      if (Date.now() > deadline) throw asShopError(error)
    }
    await sleep(delay)
    delay = Math.min(2 * delay, maxDelay)
  }
}

/**
 * A `write` that waits for the lock. Use it after a step that must not be repeated, such as an
 * earlier write or a call to another server. Otherwise the whole route or job would start again.
 */
export function writeWhenFree<Result>(db: Db, work: () => Result): Promise<Result> {
  return retryWhileLocked(() => write(db, work))
}

/** A `writeWhenFree` that shares its commit with the writes that arrive at the same moment. */
export function writeWithOthers<Result>(db: Db, work: () => Result): Promise<Result> {
  return retryWhileLocked(() => groupCommit(db, work), { maxDelay: MAX_VISITOR_DELAY_MS })
}

let nextTurn: Promise<unknown> = Promise.resolve()

/** On a database server, a visitor's write takes as long as a batch, so the pauses there are longer. */
function pauseFor(db: Db) {
  return isReplica(db) ? SERVER_PAUSE_MS : PAUSE_MS
}

/** A pause follows every batch. Left to themselves, two jobs would fill each other's pauses. */
function takeTurn(db: Db, runBatch: () => boolean): Promise<boolean> {
  const turn = nextTurn.then(() => writeWhenFree(db, runBatch))
  nextTurn = Promise.allSettled([turn]).then(() => sleep(pauseFor(db)))
  return turn
}

/** Does long work in short transactions, with pauses for everybody else. */
export async function writeInBatches(db: Db, batch: Batch): Promise<void> {
  function runBatch() {
    const deadline = performance.now() + BATCH_MS
    let steps = 0

    // However late a batch gets to its first step, it takes it. Otherwise the work might never end.
    function hasTime() {
      steps++
      return steps === 1 || performance.now() < deadline
    }
    return batch(hasTime)
  }

  let hasMore = true
  while (hasMore) {
    hasMore = await takeTurn(db, runBatch)
  }
}

export function deleteInBatches(db: Db, table: SQLiteTable, where?: SQL): Promise<void> {
  const isInBatch = sql`rowid in (select rowid from ${table} where ${where} limit ${ROWS_PER_DELETE})`
  return writeInBatches(db, () => {
    const { changes } = db.delete(table).where(isInBatch).run()
    return changes > 0
  })
}

/**
 * Calls `renew` at intervals while `work` runs, so that a claim on background work lasts as long as
 * the work does and ends soon after its process.
 */
export async function withHeartbeat<Result>(
  db: Db,
  { interval, renew }: { interval: number; renew: () => void },
  work: () => Promise<Result>,
): Promise<Result> {
  let isWorking = true

  function renewIfWorking() {
    if (isWorking) renew()
  }

  // A beat that fails is made up for by the next.
  const timer = setInterval(() => writeWhenFree(db, renewIfWorking).catch(() => {}), interval)
  try {
    return await work()
  } finally {
    isWorking = false
    clearInterval(timer)
  }
}
