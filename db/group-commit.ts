import { write, type Db } from './client'

interface Waiting {
  /** Does the work, and returns what tells its caller once the commit is on the disk. */
  run: () => () => void
  fail: (error: unknown) => void
}

const queues = new WeakMap<Db, Waiting[]>()

function inSavepoint(db: Db, { run, fail }: Waiting) {
  db.$client.exec('savepoint one')
  try {
    return run()
  } catch (error) {
    // A full disk ends the whole transaction, and so fails all who share it.
    if (!db.$client.inTransaction) throw error
    db.$client.exec('rollback to one')
    return () => fail(error)
  } finally {
    if (db.$client.inTransaction) db.$client.exec('release one')
  }
}

function commit(db: Db, queue: Waiting[]) {
  queues.delete(db)
  try {
    for (const tell of write(db, () => queue.map(waiting => inSavepoint(db, waiting)))) tell()
  } catch (error) {
    for (const { fail } of queue) fail(error)
  }
}

/**
 * Like `write`, but work that arrives at the same moment shares one commit, whose wait for the disk is half the cost
 * of a checkout. Each piece still succeeds or fails by itself, and none is answered before it is durable.
 */
export async function writeTogether<Result>(db: Db, work: () => Result) {
  // Over a network, savepoints would cost more round trips than the shared commit saves.
  if (db.$client.catchUp) return write(db, work)
  return new Promise<Result>((resolve, fail) => {
    const queue = queues.get(db) ?? []
    if (!queue.length) setImmediate(commit, db, queue)
    queues.set(db, queue)
    queue.push({
      fail,
      run() {
        const result = work()
        return () => resolve(result)
      },
    })
  })
}
