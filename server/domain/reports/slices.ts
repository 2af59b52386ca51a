import { and, between, sql, type SQL } from 'drizzle-orm'
import type { Db } from '#db/client'
import { documents, giftCardMoves, payments } from '#db/schema'
import { createPacer } from '#platform/time'
import type { Period } from '#shared/schemas/reports'
import { isBookedIn } from '../orders/accounting/revenue'
import type { TableWithId } from '#platform/rows'

// A year of a large shop is too much for one query, which would keep everybody else waiting.

const SLICE_SIZE = 1000

/** Conditions that together cover some rows, with pauses between them. */
export async function* slicesOf(
  db: Db,
  table: TableWithId,
  where?: SQL,
): AsyncIterable<SQL | undefined> {
  const ends = { first: sql<number | null>`min(${table.id})`, last: sql<number>`max(${table.id})` }
  const { first, last } = db.select(ends).from(table).where(where).get()!
  if (first === null) return

  const pause = createPacer()
  for (let id = first; id <= last; id += SLICE_SIZE) {
    yield and(between(table.id, id, id + SLICE_SIZE - 1), where)
    await pause()
  }
}

export function documentSlices(db: Db, period: Period): AsyncIterable<SQL | undefined> {
  return slicesOf(db, documents, isBookedIn(period))
}

export function paymentSlices(db: Db, { from, to }: Period): AsyncIterable<SQL | undefined> {
  return slicesOf(db, payments, and(between(payments.day, from, to), sql`not ${payments.test}`))
}

/** All moves up to the end of a day. */
export function giftCardMoveSlices(db: Db, lastDay: string): AsyncIterable<SQL | undefined> {
  const isReal = sql`not ${giftCardMoves.test}`
  // The plus keeps SQLite to the ids of a slice, where it would read the index of the days.
  return slicesOf(db, giftCardMoves, and(sql`+${giftCardMoves.day} <= ${lastDay}`, isReal))
}

/** Adds a row's figures to those that are kept under its key. */
export function addUp<Figure extends string, Row extends Record<Figure, number>>(
  sums: Map<string, Row>,
  key: string,
  row: Row,
  figures: Figure[],
): void {
  const kept: Record<Figure, number> | undefined = sums.get(key)
  if (kept) {
    for (const figure of figures) kept[figure] += row[figure]
  } else {
    sums.set(key, row)
  }
}
