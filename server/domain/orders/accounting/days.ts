import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { documents, payments } from '#db/schema'
import { rowExists } from '#platform/rows'
import { dayIn } from '#platform/time'
import { readSettings } from '../../settings/settings'

// A migration is SQL, which knows no time zones. It leaves the days of the accounting records empty.

const BATCH_SIZE = 200

const documentLacksDay = eq(documents.issuedOn, '')
const paymentLacksDay = eq(payments.day, '')

export function hasRecordsWithoutDay(db: Db): boolean {
  return rowExists(db, documents, documentLacksDay) || rowExists(db, payments, paymentLacksDay)
}

/** Gives some documents and payments their day. Tells whether there are more. */
export function fillSomeDays(db: Db): boolean {
  const someDocuments = db.select().from(documents).where(documentLacksDay).limit(BATCH_SIZE).all()
  for (const { id, issuedAt, content } of someDocuments) {
    const issuedOn = dayIn(content.timeZone, issuedAt)
    db.update(documents).set({ issuedOn }).where(eq(documents.id, id)).run()
  }

  const { timeZone } = readSettings(db)
  const somePayments = db.select().from(payments).where(paymentLacksDay).limit(BATCH_SIZE).all()
  for (const { id, at } of somePayments) {
    const day = dayIn(timeZone, at)
    db.update(payments).set({ day }).where(eq(payments.id, id)).run()
  }

  return hasRecordsWithoutDay(db)
}
