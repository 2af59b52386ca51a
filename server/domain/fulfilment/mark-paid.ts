import { write, type Db } from '#db/client'
import { conflict } from '#platform/errors'
import type { Actor } from '../activity/log'
import { logOrderActivity } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import { getOrder } from '../orders/queries'
import { assertNotAwaitingCard, recordPayment } from '../orders/status'

/** Staff confirm that a transfer or cash has arrived. */
export function markPaid(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    if (order.fulfilmentStatus === 'cancelled') {
      throw conflict('order_cancelled', { number: order.number })
    }
    assertNotAwaitingCard(order)

    recordPayment(db, order, { actor: actor.name })
    mailBuyer(db, 'paid', order)
    logOrderActivity(db, actor, 'paid', order)
    return { id }
  })
}
