import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import { writeInBatches } from '#platform/locks'
import { rowExists } from '#platform/rows'
import { logOrderActivity } from '../orders/history'
import type { Actor } from '../activity/log'
import { releaseDiscountUse } from '../pricing/discount-codes'
import { restockOrder } from './restock'

const isTest = eq(orders.test, true)

export function hasTestOrders(db: Db): boolean {
  return rowExists(db, orders, isTest)
}

/** Deletes one test order, and gives back what it took. Tells whether there was one. */
export function removeNextTestOrder(db: Db, actor: Actor): boolean {
  const order = db.select().from(orders).where(isTest).get()
  if (!order) return false

  restockOrder(db, order, actor.name)
  const holdsDiscount = order.fulfilmentStatus !== 'cancelled'
  if (order.discountId && holdsDiscount) releaseDiscountUse(db, order.discountId)

  logOrderActivity(db, actor, 'deleted', order)
  db.delete(orders).where(eq(orders.id, order.id)).run()
  return true
}

export async function removeTestOrders(db: Db, actor: Actor): Promise<void> {
  await writeInBatches(db, hasTime => {
    while (hasTime()) {
      if (!removeNextTestOrder(db, actor)) return false
    }
    return true
  })
}
