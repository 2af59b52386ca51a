import { prepared, type Db } from '#db/client'
import { settings, shopRevision } from '#db/schema'

export type Settings = typeof settings.$inferSelect

const selectSettings = prepared(db => db.select().from(settings))

const selectRevision = prepared(db => db.select().from(shopRevision))

export function readSettings(db: Db): Settings {
  return selectSettings(db).get()!
}

/** A number that grows with every change to what the catalogue's pages show. */
export function readRevision(db: Db): number {
  return selectRevision(db).get()!.revision
}

/** Bank transfer is offered, and buyers are not told where to send the money. */
export function lacksBankDetails({
  offerTransfer,
  bankIban,
  paymentInstructions,
}: Settings): boolean {
  return offerTransfer && bankIban === '' && paymentInstructions === ''
}
