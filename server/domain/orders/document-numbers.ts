import { and, eq, max, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { documents, orders } from '#db/schema'
import { invalid } from '#platform/errors'
import { DOCUMENT_KINDS } from '#shared/orders'
import type { Settings } from '../settings/settings'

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

function findLastSequence(db: Db, kind: DocumentKind, prefix: string) {
  return selectLastSequence(db).get({ kind, prefix })?.sequence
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
  if (settings.invoicePrefix !== '') return

  const { last } = db
    .select({ last: max(orders.number) })
    .from(orders)
    .where(eq(orders.numbersInvoice, true))
    .get()!
  const { sequence } = nextNumber(db, settings, 'invoice')
  if (last && sequence <= last) throw invalid('numbers_taken', 'invoiceStart', { last })
}

/** Refuses settings that would leave a gap in a series, or give one number twice. */
export function assertSeriesAreSound(db: Db, before: Settings, after: Settings): void {
  if (after.invoicePrefix === after.creditNotePrefix)
    throw invalid('prefix_shared', 'creditNotePrefix')

  for (const kind of DOCUMENT_KINDS) {
    const { prefix, start } = FIELDS[kind]
    const last = findLastSequence(db, kind, after[prefix])
    const movesStart = after[prefix] === before[prefix] && after[start] !== before[start]
    if (last && movesStart) throw invalid('series_begun', start, { last: after[prefix] + last })
  }
  assertClearOfOrderNumbers(db, after)
}
