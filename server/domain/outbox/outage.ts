import { prepared, write, type Db } from '#db/client'
import { mailOutage } from '#db/schema'
import { MINUTE, now } from '#platform/time'
import { nextTryAfter } from './attempts'

// While the mail server is down or refuses the shop, every mail would fail alike, and many failed
// logins get an account locked. So all mail waits together, for longer after each failure.

type Outage = typeof mailOutage.$inferSelect

const MAX_PAUSE = 10 * MINUTE

const selectOutage = prepared(db => db.select().from(mailOutage))

export function findOutage(db: Db): Outage | undefined {
  return selectOutage(db).get()
}

export function isMailPaused(db: Db): boolean {
  const outage = findOutage(db)
  return outage !== undefined && outage.pausedUntil > now()
}

/** Call it inside a transaction. */
export function recordServerFailure(db: Db, error: string): void {
  const failures = (findOutage(db)?.failures ?? 0) + 1
  const pausedUntil = nextTryAfter(failures, MAX_PAUSE)
  const outage = { failures, error, pausedUntil }
  db.insert(mailOutage)
    .values({ id: 1, ...outage })
    .onConflictDoUpdate({ target: mailOutage.id, set: outage })
    .run()
}

/** Call it inside a transaction. */
export function endOutage(db: Db): void {
  db.delete(mailOutage).run()
}

/** Lets the next mail be tried at once, because someone may have mended the fault. */
export function resumeMail(db: Db): void {
  if (!isMailPaused(db)) return
  write(db, () => {
    db.update(mailOutage).set({ pausedUntil: now() }).run()
  })
}
