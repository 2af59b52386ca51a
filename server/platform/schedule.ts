import { eq } from 'drizzle-orm'
import { claim, type Db } from '#db/client'
import { schedule } from '#db/schema'
import { withHeartbeat, writeWhenFree } from './locks'
import { HOUR, now } from './time'

/** If a job fails, or its process dies, it is due again after this long. */
const LEASE = HOUR

interface DueJob {
  /** The job has no row yet, as in a new shop. */
  isNew: boolean
}

export function postpone(db: Db, job: string, delay: number): void {
  const dueAt = now(delay)
  db.insert(schedule)
    .values({ job, dueAt })
    .onConflictDoUpdate({ target: schedule.job, set: { dueAt } })
    .run()
}

export function makeDue(db: Db, job: string): void {
  postpone(db, job, 0)
}

function findDueJob(db: Db, job: string): DueJob | undefined {
  const row = db.select().from(schedule).where(eq(schedule.job, job)).get()
  if (!row) return { isNew: true }

  return row.dueAt <= now() ? { isNew: false } : undefined
}

export function isDue(db: Db, job: string): boolean {
  return findDueJob(db, job) !== undefined
}

/** If the job is due, this process gets it, and no other does until the lease is over. */
export function claimDueJob(db: Db, job: string, lease = LEASE): DueJob | undefined {
  return claim(
    db,
    () => findDueJob(db, job),
    due => {
      postpone(db, job, lease)
      return due
    },
  )
}

/** Runs a periodic job in whichever process first finds it due. */
export async function runWhenDue(
  db: Db,
  job: string,
  interval: number,
  run: () => Promise<unknown>,
): Promise<void> {
  const due = claimDueJob(db, job)
  // A new shop's first run waits until the lease is over.
  if (!due || due.isNew) return

  await withHeartbeat(db, { interval: LEASE / 2, renew: () => postpone(db, job, LEASE) }, run)
  await writeWhenFree(db, () => {
    // Someone may have asked for another run meanwhile.
    if (!isDue(db, job)) postpone(db, job, interval)
  })
}
