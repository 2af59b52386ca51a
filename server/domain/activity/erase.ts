import { and, eq, gt, lte, max, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { activity } from '#db/schema'
import { endsWith } from '#platform/lists'
import { writeInBatches } from '#platform/locks'

interface Person {
  userId?: string
  customerId?: number
  email: string
}

const ROWS_PER_STEP = 2000

/** What a change of a user says, less its values if they are personal. */
function withoutPersonalValues(change: string) {
  return change.replace(/^(name|email): .*/s, '$1')
}

function isAbout(kind: 'user' | 'customer', id: string | number) {
  return and(eq(activity.kind, kind), eq(activity.subjectId, String(id)))
}

function eraseLabels(db: Db, where?: SQL) {
  for (const { id, changes } of db.select().from(activity).where(where).all()) {
    const values = { label: '', changes: changes.map(withoutPersonalValues) }
    db.update(activity).set(values).where(eq(activity.id, id)).run()
  }
}

function eraseWithin(db: Db, isInStep: SQL | undefined, { userId, customerId, email }: Person) {
  if (userId) {
    const isTheirs = and(isInStep, eq(activity.actorId, userId))
    db.update(activity).set({ actor: '', actorId: null }).where(isTheirs).run()
    eraseLabels(db, and(isInStep, isAbout('user', userId)))
  }
  if (customerId) eraseLabels(db, and(isInStep, isAbout('customer', customerId)))

  // The todo of a withdrawal ends with its buyer's name and address.
  const namesThem = endsWith(activity.label, `, ${email}`)
  eraseLabels(db, and(isInStep, eq(activity.kind, 'todo'), namesThem))
}

/** What they did, and what was done about them, stays in the log without their name. */
export async function eraseFromActivity(db: Db, person: Person): Promise<void> {
  let doneId = 0

  await writeInBatches(db, hasTime => {
    const last = db
      .select({ id: max(activity.id) })
      .from(activity)
      .get()
    const lastId = last?.id ?? 0

    while (doneId < lastId && hasTime()) {
      const isInStep = and(gt(activity.id, doneId), lte(activity.id, doneId + ROWS_PER_STEP))
      eraseWithin(db, isInStep, person)
      doneId += ROWS_PER_STEP
    }
    return doneId < lastId
  })
}
