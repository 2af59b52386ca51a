import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { shipments } from '#db/schema'
import { trackingUrlOf } from '#shared/orders/carriers'
import { awaitsPayment, isDeliveredByItself, type LineUnits } from '#shared/orders/order'
import { quantityIn, totalOf, unitsOf } from '#shared/orders/refund-lines'
import { linesOf, type Order } from '../queries'
import { returnedUnitsOf, standingRefundsOf } from '../refunds/queries'

export type Shipment = typeof shipments.$inferSelect

const selectOfOrder = prepared(db =>
  db
    .select()
    .from(shipments)
    .where(eq(shipments.orderId, placeholder('orderId')))
    .orderBy(shipments.id),
)

export function shipmentsOf(db: Db, orderId: number): Shipment[] {
  return selectOfOrder(db).all({ orderId })
}

/**
 * The units of each line that are still to be sent. A refund is for those that have not left, unless it
 * says that they were returned. An order that has all its money back is owed nothing, not even what
 * was free.
 */
export function leftToShip(db: Db, order: Order): LineUnits[] {
  const standing = standingRefundsOf(db, order.id)
  const refunded = standing.flatMap(refund => refund.refundLines)
  const returned = standing.flatMap(refund => refund.returned)

  const isRefundedInFull = order.total > 0 && totalOf(refunded) === order.total
  const isOver = order.fulfilmentStatus === 'cancelled' || isRefundedInFull

  return linesOf(db, order.id).map(line => {
    const { id, quantity, shipped, restocked } = line
    if (isOver || isDeliveredByItself(line)) return { id, quantity: 0 }

    const refundedBeforeLeaving = unitsOf(refunded, id) - quantityIn(returned, id)
    // A unit that is back in stock may be somebody else's by now, even if its refund has failed.
    const givenUp = Math.max(refundedBeforeLeaving, restocked)
    return { id, quantity: Math.max(0, quantity - shipped - givenUp) }
  })
}

/** The shipped units of each line that have not been refunded as returned. */
export function leftToReturn(db: Db, order: Order): LineUnits[] {
  const returned = returnedUnitsOf(db, order.id)
  return linesOf(db, order.id).map(({ id, shipped }) => ({
    id,
    quantity: shipped - quantityIn(returned, id),
  }))
}

/** Cash on delivery is collected once: with the next parcel, unless one on its way collects it. */
export function collectsCashNext(db: Db, order: Order): boolean {
  const isOwed = order.manualMethod === 'cash' && awaitsPayment(order)
  return isOwed && !shipmentsOf(db, order.id).some(shipment => shipment.collectsCash)
}

export function describeShipment(shipment: Shipment) {
  const { id, lines, carrier, tracking, collectsCash, createdAt } = shipment
  const trackingUrl = trackingUrlOf(carrier, tracking)
  return { id, lines, carrier, tracking, trackingUrl, collectsCash, createdAt }
}
