import { and, eq, max, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { documents, orders } from '#db/schema'
import { invalid } from '#platform/errors'
import { DOCUMENT_KINDS } from '#shared/orders/order'
import type { Settings } from '../../settings/settings'
import { lastLostNumber } from './lost-numbers'

export type DocumentKind = (typeof DOCUMENT_KINDS)[number]

interface NumberInSeries {
  prefix: string
  sequence: number
  number: string
}

/** The settings that make each series. */
const FIELDS = {
  invoice: { prefix: 'invoicePrefix', start: 'invoiceStart' },
  credit_note: { prefix: 'creditNotePrefix', start: 'creditNoteStart' },
} as const

const selectLastSequence = prepared(db =>
  db
    .select({ sequence: max(documents.sequence) })
    .from(documents)
    .where(
      and(eq(documents.kind, placeholder('kind')), eq(documents.prefix, placeholder('prefix'))),
    ),
)

/** The last number that a series has given out, or 0. */
export function findLastSequence(db: Db, kind: DocumentKind, prefix: string): number {
  const stored = selectLastSequence(db).get({ kind, prefix })?.sequence ?? 0
  return Math.max(stored, lastLostNumber(db, { kind, prefix }))
}

/**
 * There is no counter that could run ahead: the next number is the last one's plus one, read under
 * the write lock. So neither a second process nor a crash can leave a gap or a double.
 */
export function nextNumber(db: Db, settings: Settings, kind: DocumentKind): NumberInSeries {
  const prefix = settings[FIELDS[kind].prefix]
  const last = findLastSequence(db, kind, prefix)
  const sequence = last ? last + 1 : settings[FIELDS[kind].start]
  return { prefix, sequence, number: prefix + sequence }
}

function assertClearOfOrderNumbers(db: Db, settings: Settings) {
  const kind = DOCUMENT_KINDS.find(candidate => settings[FIELDS[candidate].prefix] === '')
  if (!kind) return

  const { last } = db
    .select({ last: max(orders.number) })
    .from(orders)
    .where(eq(orders.numbersInvoice, true))
    .get()!
  const { sequence } = nextNumber(db, settings, kind)
  if (last && sequence <= last) throw invalid('numbers_taken', FIELDS[kind].start, { last })
}

/** Invoices and credit notes never share a prefix, not even one after the other. */
function assertOwnPrefixes(db: Db, { invoicePrefix, creditNotePrefix }: Settings) {
  const hasNumberedInvoices = findLastSequence(db, 'invoice', creditNotePrefix)
  if (invoicePrefix === creditNotePrefix || hasNumberedInvoices) {
    throw invalid('prefix_shared', 'creditNotePrefix')
  }

  const hasNumberedCreditNotes = findLastSequence(db, 'credit_note', invoicePrefix)
  if (hasNumberedCreditNotes) throw invalid('prefix_shared', 'invoicePrefix')
}

/** Refuses settings that would leave a gap in a series, or give one number twice. */
export function assertSeriesAreSound(db: Db, before: Settings, after: Settings): void {
  assertOwnPrefixes(db, after)

  for (const kind of DOCUMENT_KINDS) {
    const { prefix, start } = FIELDS[kind]
    const last = findLastSequence(db, kind, after[prefix])
    const movesStart = after[prefix] === before[prefix] && after[start] !== before[start]
    if (last && movesStart) throw invalid('series_begun', start, { last: after[prefix] + last })
  }
  assertClearOfOrderNumbers(db, after)
}
