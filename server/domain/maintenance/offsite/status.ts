import { write, type Db } from '#db/client'
import { offsiteStatus } from '#db/schema'
import { messageOf, ShopError } from '#platform/errors'
import { writeWhenFree } from '#platform/locks'
import { isDue, makeDue, runWhenDue } from '#platform/schedule'
import { DAY, now } from '#platform/time'
import { queueMail } from '../../outbox/queue'
import { activeAdmins } from '../../people/users/admins'

type OffsiteStatus = typeof offsiteStatus.$inferSelect

const JOB = 'offsite-backup'

export function findOffsiteStatus(db: Db): OffsiteStatus | undefined {
  return db.select().from(offsiteStatus).get()
}

function updateStatus(db: Db, values: Partial<OffsiteStatus>) {
  db.update(offsiteStatus).set(values).run()
}

export function requestOffsiteBackup(db: Db): void {
  write(db, () => {
    updateStatus(db, { isUnderWay: true })
    makeDue(db, JOB)
  })
}

/** Someone may have asked for another backup while this one ran. */
function recordSuccess(db: Db, size: number) {
  updateStatus(db, {
    isUnderWay: isDue(db, JOB),
    verifiedAt: now(),
    size,
    error: '',
    mailedAt: null,
  })
}

/** A failing backup is tried every hour, and the admins hear of it once a day. */
function recordFailure(db: Db, thrown: unknown) {
  const cause = thrown instanceof ShopError ? thrown.details.cause : undefined
  updateStatus(db, { isUnderWay: isDue(db, JOB), error: messageOf(cause ?? thrown) })

  const status = findOffsiteStatus(db)
  if (!status || (status.mailedAt ?? '') > now(-DAY)) return

  for (const { id, email, language } of activeAdmins(db)) {
    queueMail(db, { kind: 'backupFailed', to: email, language: language ?? 'en', userId: id })
  }
  updateStatus(db, { mailedAt: now() })
}

/** Backs up once a day, or on request, and records how that went. */
export async function backUpWhenDue(
  db: Db,
  backUp: () => Promise<{ size: number }>,
): Promise<void> {
  await runWhenDue(db, JOB, DAY, async () => {
    try {
      const { size } = await backUp()
      await writeWhenFree(db, () => recordSuccess(db, size))
    } catch (error) {
      await writeWhenFree(db, () => recordFailure(db, error))
      throw error
    }
  })
}
