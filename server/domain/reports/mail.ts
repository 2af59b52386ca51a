import { and, eq, gt, ne } from 'drizzle-orm'
import type { Db } from '#db/client'
import { outbox } from '#db/schema'
import { countRows } from '#platform/rows'
import { DAY, now } from '#platform/time'
import { findOutage } from '../outbox/outage'

const FAILURES_SHOWN_FOR = 7 * DAY

/** The mail that is not getting through, for the dashboard. */
export function showMailWarnings(db: Db) {
  const isServerFailing = findOutage(db) !== undefined

  // While the server is failing, even the mails that have not been tried are held up.
  const hasBeenTried = isServerFailing ? undefined : ne(outbox.error, '')
  const isDelayed = and(eq(outbox.state, 'waiting'), hasBeenTried)
  const isRecent = gt(outbox.createdAt, now(-FAILURES_SHOWN_FOR))

  return {
    isServerFailing,
    delayed: countRows(db, outbox, isDelayed),
    failed: countRows(db, outbox, and(eq(outbox.state, 'failed'), isRecent)),
  }
}
