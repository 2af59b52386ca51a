import { and, eq, inArray, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { returnLines, returns } from '#db/schema'
import { conflict, notFound } from '#platform/errors'
import type { LineUnits } from '#shared/orders/order'
import { isOpenReturn, type ReturnStatus } from '#shared/orders/returns'
import { totalOf } from '#shared/orders/refund-lines'
import type { Refund } from '../refunds/queries'

export type Return = typeof returns.$inferSelect
export type ReturnLine = typeof returnLines.$inferSelect

export function getReturn(db: Db, id: number): Return {
  const found = db.select().from(returns).where(eq(returns.id, id)).get()
  if (!found) throw notFound('return_not_found')
  return found
}

/** So a return is received or declined once, however often somebody asks. */
export function getOpenReturn(db: Db, id: number): Return {
  const found = getReturn(db, id)
  if (!isOpenReturn(found)) throw conflict('return_closed')
  return found
}

const selectOfOrder = prepared(db =>
  db
    .select()
    .from(returns)
    .where(eq(returns.orderId, placeholder('orderId')))
    .orderBy(returns.id),
)

export function returnsOf(db: Db, orderId: number): Return[] {
  return selectOfOrder(db).all({ orderId })
}

export function linesOfReturn(db: Db, returnId: number): ReturnLine[] {
  return db.select().from(returnLines).where(eq(returnLines.returnId, returnId)).all()
}

export function updateReturn(db: Db, id: number, values: Partial<Return>): void {
  db.update(returns).set(values).where(eq(returns.id, id)).run()
}

export function updateReturnLine(db: Db, id: number, values: Partial<ReturnLine>): void {
  db.update(returnLines).set(values).where(eq(returnLines.id, id)).run()
}

export function unitsInReturns(db: Db, orderId: number, statuses: ReturnStatus[]): LineUnits[] {
  return db
    .select({ id: returnLines.lineId, quantity: returnLines.quantity })
    .from(returns)
    .innerJoin(returnLines, eq(returnLines.returnId, returns.id))
    .where(and(eq(returns.orderId, orderId), inArray(returns.status, statuses)))
    .all()
}

/** A return's fee comes off its money, and never off what pays for its exchange. */
export function feeKeptFrom(db: Db, { returnId, toExchange }: Refund): number | undefined {
  const feeLines = returnId && toExchange === 0 ? getReturn(db, returnId).feeLines : null
  return feeLines ? totalOf(feeLines) : undefined
}
