import { isReplica, write, type Db } from './client'

/** Gives a caller its result or its error. Called only once the commit is on the disk. */
type Notify = () => void

interface QueuedWrite {
  run: () => Notify
  reject: (error: unknown) => void
}

const queues = new WeakMap<Db, QueuedWrite[]>()

/** A savepoint lets one write fail without undoing the others. */
function runInSavepoint(db: Db, queued: QueuedWrite): Notify {
  const client = db.$client

  client.exec('savepoint one')
  try {
    return queued.run()
  } catch (error) {
    // A full disk ends the whole transaction, and so fails all who share it.
    if (!client.inTransaction) throw error

    client.exec('rollback to one')
    return () => queued.reject(error)
  } finally {
    if (client.inTransaction) client.exec('release one')
  }
}

function commitQueue(db: Db, queue: QueuedWrite[]) {
  queues.delete(db)

  const notifications: Notify[] = []
  try {
    write(db, () => {
      for (const queued of queue) {
        const notify = runInSavepoint(db, queued)
        notifications.push(notify)
      }
    })
  } catch (error) {
    for (const queued of queue) queued.reject(error)
    return
  }

  for (const notify of notifications) notify()
}

/** The first write starts a queue, which is committed once the event loop has read its input. */
function enqueue(db: Db, queued: QueuedWrite) {
  const openQueue = queues.get(db)
  if (openQueue) {
    openQueue.push(queued)
    return
  }

  const queue = [queued]
  queues.set(db, queue)
  setImmediate(commitQueue, db, queue)
}

/**
 * Like `write`, but work that arrives at the same moment shares one commit, whose wait for the disk
 * is half the cost of a checkout. Each piece still succeeds or fails by itself, and none is
 * answered before it is durable.
 */
export async function groupCommit<Result>(db: Db, work: () => Result): Promise<Result> {
  // Over a network, savepoints would cost more round trips than the shared commit saves.
  if (isReplica(db)) return write(db, work)

  return new Promise((resolve, reject) => {
    function run() {
      const result = work()
      return () => resolve(result)
    }

    enqueue(db, { run, reject })
  })
}
