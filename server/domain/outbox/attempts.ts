import { write, type Db } from '#db/client'
import { retryWhileLocked, withHeartbeat } from '#platform/locks'
import { DAY, HOUR, MINUTE, now, SECOND } from '#platform/time'

// Mails and webhooks leave the shop in the same way. Each is a row, added in the transaction of its
// cause. A process claims the row by moving its `dueAt` ahead, so one that dies loses nothing: the
// row falls due again.

interface Attempt {
  /** How long after its process has died the row is taken over. */
  lease: number
  setDueAt: (dueAt: string) => void
  send: () => Promise<void>
  /** Both run in a transaction. */
  onSuccess: () => void
  onFailure: (error: unknown) => void
}

/** How long one that fails is tried. */
export const MAX_AGE = 3 * DAY

const BEATS_PER_LEASE = 5
const PATIENCE_FOR_LOCK = 5 * MINUTE

/** After 2 seconds, then 4, then 8, up to `maxDelay`. */
export function nextTryAfter(failures: number, maxDelay = HOUR): string {
  return now(Math.min(2 ** failures * SECOND, maxDelay))
}

/** Sends a row that this process has claimed, and records how that went. */
export async function attempt(
  db: Db,
  { lease, setDueAt, send, onSuccess, onFailure }: Attempt,
): Promise<void> {
  const heartbeat = { interval: lease / BEATS_PER_LEASE, renew: () => setDueAt(now(lease)) }

  let recordOutcome = onSuccess
  try {
    await withHeartbeat(db, heartbeat, send)
  } catch (error) {
    recordOutcome = () => onFailure(error)
  }

  // Giving up on this write would mean sending it again.
  await retryWhileLocked(() => write(db, recordOutcome), { timeout: PATIENCE_FOR_LOCK })
}
