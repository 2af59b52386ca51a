import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { shipments } from '#db/schema'
import { trackingUrlOf } from '#shared/carriers'
import type { LineUnits } from '#shared/orders'
import { unitsOf } from '#shared/portions'
import { linesOf, type Order } from './queries'
import { refundsOf } from './refunds'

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

export function quantityIn(units: LineUnits[], lineId: number): number {
  return units.find(({ id }) => id === lineId)?.quantity ?? 0
}

/**
 * The units of each line that are still to be sent. A refund is taken to be for those that have not
 * left, and a unit that is back in stock may be somebody else's by now, even if its refund has failed.
 */
export function leftToShip(db: Db, order: Order): LineUnits[] {
  const standing = refundsOf(db, order.id).filter(refund => refund.state !== 'failed')
  const refunded = standing.flatMap(refund => refund.portions)
  const isCancelled = order.fulfilmentStatus === 'cancelled'

  return linesOf(db, order.id).map(({ id, quantity, shipped, restocked }) => {
    const givenUp = isCancelled ? quantity : Math.max(unitsOf(refunded, id), restocked)
    return { id, quantity: Math.max(0, quantity - shipped - givenUp) }
  })
}

export function describeShipment({ id, lines, carrier, tracking, createdAt }: Shipment) {
  return { id, lines, carrier, tracking, trackingUrl: trackingUrlOf(carrier, tracking), createdAt }
}
