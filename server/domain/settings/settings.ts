import { prepared, type Db } from '#db/client'
import { settings, shopRevision } from '#db/schema'
import { dayIn } from '#platform/time'

export type Settings = typeof settings.$inferSelect

const selectSettings = prepared(db => db.select().from(settings))

const selectRevision = prepared(db => db.select().from(shopRevision))

export function readSettings(db: Db): Settings {
  return selectSettings(db).get()!
}

/** The calendar day in the shop's time zone. */
export function readToday(db: Db): string {
  return dayIn(readSettings(db).timeZone)
}

/** A number that grows with every change to what the catalogue's pages show. */
export function readRevision(db: Db): number {
  return selectRevision(db).get()!.revision
}

/** Whether buyers can be told where to send a transfer. */
export function hasBankDetails({ bankIban, paymentInstructions }: Settings): boolean {
  return bankIban !== '' || paymentInstructions !== ''
}

/** Bank transfer is offered, and buyers are not told where to send the money. */
export function lacksBankDetails(shop: Settings): boolean {
  return shop.offerTransfer && !hasBankDetails(shop)
}
