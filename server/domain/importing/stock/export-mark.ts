import { eq, max, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { stockMoves } from '#db/schema'
import type { Variant } from '../../catalog/queries'

// The shop's export repeats each stock figure in a column that nobody edits, as in "10 (512)". So an
// import can tell what was changed. The number in brackets, of the last stock move, tells two exports
// with the same figure apart.

const NOT_COUNTED = 'none'
const MARK = /^(none|-?\d+) \(\d+\)$/

const selectLastMove = prepared(db =>
  db
    .select({ id: max(stockMoves.id) })
    .from(stockMoves)
    .where(eq(stockMoves.variantId, placeholder('variantId'))),
)

export function exportMarkOf(db: Db, { id: variantId, stock }: Variant): string {
  const lastMoveId = selectLastMove(db).get({ variantId })?.id ?? 0
  return `${stock ?? NOT_COUNTED} (${lastMoveId})`
}

/** Null for stock that was not counted, and undefined if this is no mark. */
export function exportedUnitsIn(mark: string): number | null | undefined {
  const units = MARK.exec(mark)?.[1]
  if (units === undefined) return undefined
  return units === NOT_COUNTED ? null : Number(units)
}
