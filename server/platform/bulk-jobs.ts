import { and, eq, isNotNull, lt } from 'drizzle-orm'
import type { Db } from '#db/client'
import { bulkJobs } from '#db/schema'
import { writeInBatches } from './locks'
import { getRow } from './rows'
import { now, SECOND } from './time'

// One action on many rows takes several transactions. Each of them also records how far the job has
// come, so any process can go on with it, and no item is treated twice.

export interface BulkAction<Item, Details, Outcome> {
  kind: string
  /** Runs inside a transaction. Its arguments and its outcome are stored as JSON. */
  treat: (db: Db, item: Item, details: Details) => Outcome
}

/** A job that has stood still for this long has lost its process. */
const ABANDONED_AFTER = 3 * SECOND

export function startBulkJob<Item, Details>(
  db: Db,
  { kind }: BulkAction<Item, Details, unknown>,
  items: Item[],
  details: Details,
): { jobId: number } {
  const values = { kind, work: { items, details }, outcomes: [] }
  return db.insert(bulkJobs).values(values).returning({ jobId: bulkJobs.id }).get()
}

/** Treats the items that are left, and gives the outcomes of all. */
export async function finishBulkJob<Item, Details, Outcome>(
  db: Db,
  action: BulkAction<Item, Details, Outcome>,
  jobId: number,
): Promise<Outcome[]> {
  // The table holds every kind of job. This one was started with the action's own types.
  function readJob() {
    const job = getRow(db, bulkJobs, jobId)
    return job as { work: { items: Item[]; details: Details } | null; outcomes: Outcome[] }
  }

  await writeInBatches(db, hasTime => {
    const { work, outcomes } = readJob()
    if (!work) return false

    while (work.items.length > 0 && hasTime()) {
      const item = work.items.shift()!
      const outcome = action.treat(db, item, work.details)
      outcomes.push(outcome)
    }

    const hasMore = work.items.length > 0
    const progress = { work: hasMore ? work : null, outcomes, updatedAt: now() }
    db.update(bulkJobs).set(progress).where(eq(bulkJobs.id, jobId)).run()
    return hasMore
  })
  return readJob().outcomes
}

/** Finishes a job whose process was stopped half-way. */
export async function finishAbandonedBulkJob<Item, Details>(
  db: Db,
  action: BulkAction<Item, Details, unknown>,
): Promise<void> {
  const isAbandoned = and(
    eq(bulkJobs.kind, action.kind),
    isNotNull(bulkJobs.work),
    lt(bulkJobs.updatedAt, now(-ABANDONED_AFTER)),
  )
  const job = db.select({ id: bulkJobs.id }).from(bulkJobs).where(isAbandoned).get()
  if (job) await finishBulkJob(db, action, job.id)
}
