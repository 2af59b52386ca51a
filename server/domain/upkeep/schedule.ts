import { eq } from 'drizzle-orm'
import { claim, write, type Db } from '#db/client'
import { schedule } from '#db/schema'
import { HOUR, now } from '#platform/time'

const postpone = (db: Db, job: string, by: number) =>
  db
    .insert(schedule)
    .values({ job, dueAt: now(by) })
    .onConflictDoUpdate({ target: schedule.job, set: { dueAt: now(by) } })
    .run()

/** Runs a periodic job in whichever process first finds it due. If it fails, or that process dies, it is due again in an hour. */
export async function whenDue(db: Db, job: string, every: number, run: () => unknown) {
  const find = () => {
    const row = db.select().from(schedule).where(eq(schedule.job, job)).get()
    return row && row.dueAt > now() ? undefined : { isNew: !row }
  }
  // A new shop's first turn is in an hour, too.
  const turn = claim(db, find, found => {
    postpone(db, job, HOUR)
    return found
  })
  if (!turn || turn.isNew) return
  await run()
  write(db, () => postpone(db, job, every))
}
