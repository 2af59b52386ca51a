import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { giftCards, orders } from '#db/schema'
import { releaseKey } from '#platform/idempotency'
import { writeInBatches } from '#platform/locks'
import { rowExists } from '#platform/rows'
import { recountCustomer } from '../people/customers/records'
import { logOrderActivity } from './history'
import type { Actor } from '../activity/log'
import type { Order } from './queries'
import { releaseDiscountUse } from '../pricing/discount-codes'
import { restockOrder } from './fulfilment/restock'
import { heldFromGiftCards, releaseGiftCards } from './paying/back-to-gift-cards'
import { dropOpenReturns } from './returns/holds'

const isTest = eq(orders.test, true)

export function hasTestOrders(db: Db): boolean {
  return rowExists(db, orders, isTest)
}

/** Deletes a test or sample order, and gives back what it took. */
export function removeUnrealOrder(db: Db, actor: Actor, order: Order): void {
  restockOrder(db, order, actor.name)
  dropOpenReturns(db, order, actor.name)
  const holdsDiscount = order.fulfilmentStatus !== 'cancelled'
  if (order.discountId && holdsDiscount) releaseDiscountUse(db, order.discountId)

  if (order.test) logOrderActivity(db, actor, 'deleted', order)
  releaseKey(db, order.idempotencyKey)

  releaseGiftCards(db, order, heldFromGiftCards(db, order.id), actor.name)
  db.delete(giftCards).where(eq(giftCards.orderId, order.id)).run()
  db.update(orders).set({ exchangeOfId: null }).where(eq(orders.exchangeOfId, order.id)).run()
  db.delete(orders).where(eq(orders.id, order.id)).run()
  if (order.demo) recountCustomer(db, order.email)
}

/** Tells whether there was one. */
export function removeNextTestOrder(db: Db, actor: Actor): boolean {
  const order = db.select().from(orders).where(isTest).get()
  if (order) removeUnrealOrder(db, actor, order)
  return order !== undefined
}

export async function removeTestOrders(db: Db, actor: Actor): Promise<void> {
  await writeInBatches(db, hasTime => {
    while (hasTime()) {
      if (!removeNextTestOrder(db, actor)) return false
    }
    return true
  })
}
