import { and, eq, lt, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderLines, orders } from '#db/schema'
import { sum } from '#shared/pricing/money'
import { quantityIn } from '#shared/orders/refund-lines'
import { leftToShip } from './shipments'

const selectOpenLines = prepared(db =>
  db
    .select({ lineId: orderLines.id, order: orders })
    .from(orderLines)
    // A cross join makes SQLite start from the variant's lines.
    .crossJoin(orders)
    .where(
      and(
        eq(orderLines.variantId, placeholder('variantId')),
        lt(orderLines.shipped, orderLines.quantity),
        eq(orders.id, orderLines.orderId),
        eq(orders.fulfilmentStatus, 'open'),
        eq(orders.imported, false),
        eq(orders.demo, false),
      ),
    ),
)

/** A variant's units that are ordered and have not left. They are on the shelf, and not for sale. */
export function committedUnits(db: Db, variantId: number): number {
  const lines = selectOpenLines(db).all({ variantId })
  return sum(lines.map(({ lineId, order }) => quantityIn(leftToShip(db, order), lineId)))
}
