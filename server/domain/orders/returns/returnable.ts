import type { Db } from '#db/client'
import { DAY } from '#platform/time'
import { canComeBack, type LineUnits } from '#shared/orders/order'
import { quantityIn, unitsOf } from '#shared/orders/refund-lines'
import { OPEN_RETURN_STATUSES } from '#shared/orders/returns'
import { readSettings } from '../../settings/settings'
import { leftToShip, shipmentsOf } from '../fulfilment/shipments'
import { linesOf, type Order } from '../queries'
import { leftToRefund, standingRefundsOf } from '../refunds/queries'
import { unitsInReturns } from './queries'

/** While a dispute is open or lost, the buyer's bank has the money. */
function takesReturns(order: Order): boolean {
  return canComeBack(order) && order.paymentStatus !== 'unpaid' && !order.disputed
}

/** Shipped, not received again, and not refunded. A return counts even if its refund has failed. */
export function unitsWithBuyer(db: Db, order: Order): LineUnits[] {
  const received = unitsInReturns(db, order.id, ['received'])
  const plainRefunds = standingRefundsOf(db, order.id).filter(refund => refund.returnId === null)
  const cameBack = [...received, ...plainRefunds.flatMap(refund => refund.returned)]
  const unrefunded = leftToRefund(db, order)
  const toShip = leftToShip(db, order)

  return linesOf(db, order.id).map(({ id, shipped }) => {
    const notBack = shipped - quantityIn(cameBack, id)
    const notRefunded = unitsOf(unrefunded, id) - quantityIn(toShip, id)
    return { id, quantity: Math.max(0, Math.min(notBack, notRefunded)) }
  })
}

/** The units of each line that a new return can name. */
export function returnableUnits(db: Db, order: Order): LineUnits[] {
  if (!takesReturns(order)) return []

  const comingBack = unitsInReturns(db, order.id, OPEN_RETURN_STATUSES)
  const units = unitsWithBuyer(db, order).map(({ id, quantity }) => ({
    id,
    quantity: quantity - quantityIn(comingBack, id),
  }))
  return units.filter(line => line.quantity > 0)
}

/** Until when the buyer can ask. Null if nothing has left, or only staff start returns. */
export function returnDeadlineOf(db: Db, order: Order): string | null {
  const { returnDays } = readSettings(db)
  const lastParcel = shipmentsOf(db, order.id).at(-1)
  if (!lastParcel || returnDays === 0) return null
  return new Date(Date.parse(lastParcel.createdAt) + returnDays * DAY).toISOString()
}
