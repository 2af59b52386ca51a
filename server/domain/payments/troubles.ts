import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { stripeTroubles } from '#db/schema'
import { writeWhenFree } from '#platform/locks'
import { rowExists } from '#platform/rows'
import { addReminder, completeReminder, reopenReminder } from '../todos/reminders'

// What only the merchant can mend, and would otherwise never hear of. The dashboard shows it.

type TroubleKind = typeof stripeTroubles.$inferSelect.kind

function hasTrouble(db: Db, kind: TroubleKind) {
  return rowExists(db, stripeTroubles, eq(stripeTroubles.kind, kind))
}

export function listStripeTroubles(db: Db) {
  return db.select().from(stripeTroubles).all()
}

/** Anyone can send a wrong signature, so only the first one is written down. */
export async function noteWrongSignature(db: Db): Promise<void> {
  if (hasTrouble(db, 'signature')) return
  await writeWhenFree(db, () => {
    db.insert(stripeTroubles).values({ kind: 'signature' }).onConflictDoNothing().run()
  })
}

export async function noteRefusedCheckout(db: Db, message: string): Promise<void> {
  await writeWhenFree(db, () => {
    db.insert(stripeTroubles)
      .values({ kind: 'checkout', message })
      .onConflictDoUpdate({ target: stripeTroubles.kind, set: { message } })
      .run()
    addReminder(db, 'cards_refused', 'checkout', { text: message })
    reopenReminder(db, 'cards_refused', 'checkout')
  })
}

export async function endTrouble(db: Db, kind: TroubleKind): Promise<void> {
  if (!hasTrouble(db, kind)) return
  await writeWhenFree(db, () => {
    db.delete(stripeTroubles).where(eq(stripeTroubles.kind, kind)).run()
    completeReminder(db, 'cards_refused', kind)
  })
}
