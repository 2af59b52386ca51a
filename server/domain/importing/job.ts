import { eq, isNotNull } from 'drizzle-orm'
import { claim, write, type Db } from '#db/client'
import { imports } from '#db/schema'
import { messageOf } from '#platform/errors'
import { retryWhileLocked, withHeartbeat } from '#platform/locks'
import { MINUTE, now } from '#platform/time'

type ImportRow = typeof imports.$inferSelect

/** How long after its process has died an import is taken over. */
const LEASE = 2 * MINUTE

export function updateImport(db: Db, id: string, values: Partial<ImportRow>): void {
  write(db, () => {
    db.update(imports).set(values).where(eq(imports.id, id)).run()
  })
}

function renewLease(db: Db, id: string): void {
  updateImport(db, id, { dueAt: now(LEASE) })
}

/** One at a time and in turn, since a file of stock or orders refers to the products before it. */
function claimNextImport(db: Db): ImportRow | undefined {
  function findDue(): ImportRow | undefined {
    const running = db.select().from(imports).where(isNotNull(imports.dueAt))
    const first = running.orderBy(imports.turn).get()
    return first?.dueAt && first.dueAt <= now() ? first : undefined
  }
  return claim(db, findDue, job => {
    renewLease(db, job.id)
    return job
  })
}

/** Has `apply` run an import that was confirmed, or whose process died. Tells if there was one. */
export async function runNextImport(
  db: Db,
  apply: (id: string) => Promise<void>,
): Promise<boolean> {
  const job = claimNextImport(db)
  if (!job) return false

  const heartbeat = { interval: LEASE / 4, renew: () => renewLease(db, job.id) }
  let outcome: Partial<ImportRow> = { state: 'done', dueAt: null }
  try {
    await withHeartbeat(db, heartbeat, () => apply(job.id))
  } catch (error) {
    outcome = { state: 'failed', dueAt: null, error: messageOf(error) }
  }

  await retryWhileLocked(() => updateImport(db, job.id, outcome))
  return true
}
