import { eq } from 'drizzle-orm'
import { claim, type Db } from '#db/client'
import { schedule } from '#db/schema'
import { writeWhenFree } from '#platform/locks'
import { HOUR, now } from '#platform/time'

/** If a job fails, or its process dies, it is due again after this long. */
const LEASE = HOUR

interface DueJob {
  /** The job has no row yet, as in a new shop. */
  isNew: boolean
}

function postpone(db: Db, job: string, delay: number) {
  const dueAt = now(delay)
  db.insert(schedule)
    .values({ job, dueAt })
    .onConflictDoUpdate({ target: schedule.job, set: { dueAt } })
    .run()
}

function findDueJob(db: Db, job: string): DueJob | undefined {
  const row = db.select().from(schedule).where(eq(schedule.job, job)).get()
  if (!row) return { isNew: true }

  return row.dueAt <= now() ? { isNew: false } : undefined
}

function claimDueJob(db: Db, job: string) {
  return claim(
    db,
    () => findDueJob(db, job),
    due => {
      postpone(db, job, LEASE)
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

  await run()
  await writeWhenFree(db, () => {
    postpone(db, job, interval)
  })
}
