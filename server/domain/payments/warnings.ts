import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { stripeWarnings } from '#db/schema'
import { writeWhenFree } from '#platform/locks'
import { rowExists } from '#platform/rows'
import { addReminder, completeReminder, reopenReminder } from '../todos/reminders'

// What only the merchant can mend, and would otherwise never hear of. The dashboard shows it.

type WarningKind = typeof stripeWarnings.$inferSelect.kind

function hasWarning(db: Db, kind: WarningKind) {
  return rowExists(db, stripeWarnings, eq(stripeWarnings.kind, kind))
}

export function listStripeWarnings(db: Db) {
  return db.select().from(stripeWarnings).all()
}

/** Anyone can send a wrong signature, so only the first one is written down. */
export async function noteWrongSignature(db: Db): Promise<void> {
  if (hasWarning(db, 'signature')) return
  await writeWhenFree(db, () => {
    db.insert(stripeWarnings).values({ kind: 'signature' }).onConflictDoNothing().run()
  })
}

export async function noteRefusedCheckout(db: Db, message: string): Promise<void> {
  await writeWhenFree(db, () => {
    db.insert(stripeWarnings)
      .values({ kind: 'checkout', message })
      .onConflictDoUpdate({ target: stripeWarnings.kind, set: { message } })
      .run()
    addReminder(db, 'cards_refused', 'checkout', { text: message })
    reopenReminder(db, 'cards_refused', 'checkout')
  })
}

export async function clearWarning(db: Db, kind: WarningKind): Promise<void> {
  if (!hasWarning(db, kind)) return
  await writeWhenFree(db, () => {
    db.delete(stripeWarnings).where(eq(stripeWarnings.kind, kind)).run()
    completeReminder(db, 'cards_refused', kind)
  })
}
