import { and, eq, exists, inArray, or } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orderLines, orders, returnLines, returns, variants } from '#db/schema'
import { equalsIfGiven, listPage } from '#platform/lists'
import { now } from '#platform/time'
import { fullName } from '#shared/catalog/products'
import { quantityIn, totalOf } from '#shared/orders/refund-lines'
import { OPEN_RETURN_STATUSES } from '#shared/orders/returns'
import type { ReturnsQuery } from '#shared/schemas/returns'
import { readSettings } from '../../settings/settings'
import { findOrder, getOrder, linesOf, type Order } from '../queries'
import { searchFilter } from '../search'
import { getReturn, linesOfReturn, type Return } from './queries'
import { returnableUnits, returnDeadlineOf } from './returnable'

function describeReturnLines(db: Db, { id, orderId }: Return) {
  const linesById = new Map(linesOf(db, orderId).map(line => [line.id, line]))

  return linesOfReturn(db, id).map(({ lineId, quantity, damaged, exchangeFor, replacement }) => {
    const { name, title, sku, imageUrl } = linesById.get(lineId)!
    const exchangeName =
      exchangeFor && replacement ? fullName(replacement.name, replacement.title) : null
    return {
      id: lineId,
      name: fullName(name, title),
      sku,
      imageUrl,
      quantity,
      damaged,
      exchangeFor,
      exchangeName,
    }
  })
}

/** As in "1 × Shirt (M) → Shirt (L)", a line each. */
export function returnText(db: Db, id: number): string {
  const lines = describeReturnLines(db, getReturn(db, id)).filter(line => line.quantity > 0)
  const labels = lines.map(({ quantity, name, exchangeName }) => {
    const label = `${quantity} × ${name}`
    return exchangeName ? `${label} → ${exchangeName}` : label
  })
  return labels.join('\n')
}

export function describeReturn(db: Db, row: Return) {
  const { id, status, reason, note, answer, createdAt } = row
  const exchange = row.exchangeOrderId ? findOrder(db, row.exchangeOrderId) : undefined

  return {
    id,
    status,
    reason,
    note,
    answer,
    createdAt,
    lines: describeReturnLines(db, row),
    /** What was kept back from the refund. */
    fee: totalOf(row.feeLines ?? []),
    /** That of the exchange's order, once the return is received. */
    exchangeToken: exchange?.token ?? null,
    /** Where and how to send it, while it is awaited. */
    instructions: status === 'accepted' ? instructionsOf(db) : '',
  }
}

export function instructionsOf(db: Db): string {
  const { returnInstructions, name, address } = readSettings(db)
  return returnInstructions || `${name}\n${address}`.trim()
}

/** Until when its buyer can ask for a return. Null if they cannot, or there is nothing to return. */
export function returnByOf(db: Db, order: Order): string | null {
  const deadline = returnDeadlineOf(db, order)
  if (deadline === null || deadline < now()) return null

  const returnable = returnableUnits(db, order)
  const lines = linesOf(db, order.id).filter(line => !line.finalSale)
  return lines.some(line => quantityIn(returnable, line.id) > 0) ? deadline : null
}

function describeReturnRow(db: Db, row: Return) {
  const { id, number, address, email } = getOrder(db, row.orderId)
  return { ...describeReturn(db, row), order: { id, number, name: address.name, email } }
}

/** By what finds its order, such as a number, a name or a parcel's label, or by an item's barcode. */
function matches(db: Db, text: string) {
  if (text === '') return undefined

  const itsOrder = db
    .select({ id: orders.id })
    .from(orders)
    .where(and(eq(orders.id, returns.orderId), searchFilter(db, text)))
  const itsItems = db
    .select({ id: returnLines.id })
    .from(returnLines)
    .innerJoin(orderLines, eq(orderLines.id, returnLines.lineId))
    .innerJoin(variants, eq(variants.id, orderLines.variantId))
    .where(and(eq(returnLines.returnId, returns.id), eq(variants.barcode, text)))
  return or(exists(itsOrder), exists(itsItems))
}

export function listReturns(db: Db, query: ReturnsQuery) {
  const hasStatus =
    query.status === 'open'
      ? inArray(returns.status, OPEN_RETURN_STATUSES)
      : equalsIfGiven(returns.status, query.status)

  return listPage(db, returns, query, {
    where: and(hasStatus, matches(db, query.q)),
    toItem: row => describeReturnRow(db, row),
  })
}
