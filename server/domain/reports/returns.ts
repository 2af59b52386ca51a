import { and, between, eq, gt, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orderLines, orders, returnLines, returns } from '#db/schema'
import type { ReturnReason } from '#shared/orders/returns'
import type { Period } from '#shared/schemas/reports'
import { addUp, slicesOf } from './slices'

interface ReturnRow {
  name: string
  title: string
  reason: ReturnReason
  units: number
  exchanged: number
  damaged: number
}

const ROWS_SHOWN = 100
const FIGURES = ['units', 'exchanged', 'damaged'] as const

/** The units that were received in a period, for each variant and reason. The most come first. */
export async function sumReturns(db: Db, { from, to }: Period): Promise<ReturnRow[]> {
  const columns = {
    name: orderLines.name,
    title: orderLines.title,
    reason: returns.reason,
    units: returnLines.quantity,
    exchanged: sql<number>`iif(${returnLines.exchangeFor} is null, 0, ${returnLines.quantity})`,
    damaged: returnLines.damaged,
  }
  const sums = new Map<string, ReturnRow>()

  for await (const slice of slicesOf(db, returns, between(returns.receivedOn, from, to))) {
    const rows = db
      .select(columns)
      .from(returns)
      .innerJoin(orders, eq(orders.id, returns.orderId))
      .innerJoin(returnLines, eq(returnLines.returnId, returns.id))
      .innerJoin(orderLines, eq(orderLines.id, returnLines.lineId))
      .where(and(slice, gt(returnLines.quantity, 0), sql`not ${orders.test}`))
      .all()
    for (const row of rows)
      addUp(sums, JSON.stringify([row.name, row.title, row.reason]), row, [...FIGURES])
  }
  return [...sums.values()].sort((a, b) => b.units - a.units)
}

function sumBy(rows: ReturnRow[], field: 'name' | 'reason') {
  const sums = new Map<string, Omit<ReturnRow, 'title' | 'reason'>>()
  for (const { [field]: name, units, exchanged, damaged } of rows) {
    addUp(sums, name, { name, units, exchanged, damaged }, [...FIGURES])
  }
  return [...sums.values()].sort((a, b) => b.units - a.units).slice(0, ROWS_SHOWN)
}

/** The file has them all. */
export async function showReturnReport(db: Db, period: Period) {
  const rows = await sumReturns(db, period)
  return {
    rows: rows.slice(0, ROWS_SHOWN),
    byProduct: sumBy(rows, 'name'),
    byReason: sumBy(rows, 'reason'),
  }
}
