import { and, desc, eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import { awaitsCard } from '#shared/orders/order'

// A card order stays tied to its cart until it is paid: if it is abandoned, its items go back
// there.

export interface UnpaidOrder {
  number: number
  token: string
}

function cardOrdersFrom(cartId: number) {
  return and(eq(orders.cartId, cartId), eq(orders.paymentMethod, 'stripe'))
}

/** The order that a cart became, if its shopper has come back without paying. */
export function findUnpaidOrder(db: Db, cartId: number): UnpaidOrder | null {
  const latest = db
    .select()
    .from(orders)
    .where(cardOrdersFrom(cartId))
    .orderBy(desc(orders.id))
    .get()
  if (!latest || !awaitsCard(latest) || latest.paymentPending) return null

  return { number: latest.number, token: latest.token }
}

export function moveCardOrders(db: Db, fromCartId: number, toCartId: number): void {
  db.update(orders).set({ cartId: toCartId }).where(cardOrdersFrom(fromCartId)).run()
}
