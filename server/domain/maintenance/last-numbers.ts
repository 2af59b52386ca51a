import { eq, isNotNull, max, sql } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { documents, lostNumbers, orders, settings } from '#db/schema'
import type { LastNumbersInput } from '#shared/schemas/backups'
import { lastOrderNumber } from '../orders/create'
import { findLastSequence, type DocumentKind } from '../orders/accounting/document-numbers'
import { ORDER_SERIES, type Series } from '../orders/accounting/lost-numbers'
import { readSettings } from '../settings/settings'

// A restore brings back an earlier day. The numbers of orders, invoices and credit notes that were
// given out since must not be given out again.

export interface LastNumber extends Series {
  last: number
}

const PREFIX_AND_NUMBER = /^(.*?)(\d+)$/

export function hasTable(db: Db, name: string): boolean {
  return db.all(sql`select 1 from sqlite_master where name = ${name}`).length > 0
}

/** The last order number that is no sample's, or 0. */
export function lastRealOrderNumber(db: Db): number {
  const highest = db
    .select({ number: max(orders.number) })
    .from(orders)
    .where(eq(orders.demo, false))
    .get()
  return highest?.number ?? 0
}

/** How far each series of a database has come. It may be of an older version, which lacks tables. */
export function readLastNumbers(db: Db): LastNumber[] {
  const found: LastNumber[] = [{ ...ORDER_SERIES, last: lastRealOrderNumber(db) }]
  if (hasTable(db, 'lost_numbers')) found.push(...db.select().from(lostNumbers).all())
  if (!hasTable(db, 'documents')) return found

  const series = db
    .select({ kind: documents.kind, prefix: documents.prefix, last: max(documents.sequence) })
    .from(documents)
    .where(isNotNull(documents.sequence))
    .groupBy(documents.kind, documents.prefix)
    .all()
  for (const { kind, prefix, last } of series) found.push({ kind, prefix: prefix!, last: last! })
  return found
}

/** Makes each series go on after its last number, and no longer asks for them. */
export function skipPast(db: Db, lastNumbers: LastNumber[]): void {
  write(db, () => {
    for (const { kind, prefix, last } of lastNumbers) {
      const known = kind === 'order' ? lastOrderNumber(db) : findLastSequence(db, kind, prefix)
      if (last <= known) continue
      db.insert(lostNumbers)
        .values({ kind, prefix, first: known + 1, last })
        .run()
    }
    db.update(settings).set({ needsLastNumbers: false }).run()
  })
}

export function askForLastNumbers(db: Db): void {
  db.update(settings).set({ needsLastNumbers: true }).run()
}

/** A number without a prefix is of the series that the shop has now. */
function parseDocumentNumber(kind: DocumentKind, text: string, presentPrefix: string): LastNumber {
  const [, prefix = '', digits = '0'] = PREFIX_AND_NUMBER.exec(text) ?? []
  const isPresentSeries = prefix === '' || prefix.toLowerCase() === presentPrefix.toLowerCase()
  return { kind, prefix: isPresentSeries ? presentPrefix : prefix, last: Number(digits) }
}

/** The last numbers that the shop knows of, as they are printed. */
export function showLastNumbers(db: Db) {
  const { invoicePrefix, creditNotePrefix } = readSettings(db)

  function printed(prefix: string, last: number) {
    return last > 0 ? prefix + last : ''
  }

  return {
    order: printed('#', lastOrderNumber(db)),
    invoice: printed(invoicePrefix, findLastSequence(db, 'invoice', invoicePrefix)),
    creditNote: printed(creditNotePrefix, findLastSequence(db, 'credit_note', creditNotePrefix)),
  }
}

/** What the merchant says the last numbers were. One that the shop has passed changes nothing. */
export function saveLastNumbers(
  db: Db,
  input: LastNumbersInput,
): ReturnType<typeof showLastNumbers> {
  const { invoicePrefix, creditNotePrefix } = readSettings(db)
  const [, , orderDigits = '0'] = PREFIX_AND_NUMBER.exec(input.order) ?? []

  skipPast(db, [
    { ...ORDER_SERIES, last: Number(orderDigits) },
    parseDocumentNumber('invoice', input.invoice, invoicePrefix),
    parseDocumentNumber('credit_note', input.creditNote, creditNotePrefix),
  ])
  return showLastNumbers(db)
}
