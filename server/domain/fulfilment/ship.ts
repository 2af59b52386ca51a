import { write, type Db } from '#db/client'
import type { Actor } from '../activity/log'
import { logOrderActivity, type NewOrderEvent } from '../orders/history'
import { mailBuyer } from '../orders/mails'
import { getOrder } from '../orders/queries'
import { assertNotAwaitingCard, changeOrderStatus } from '../orders/status'

export function shipOrder(db: Db, actor: Actor, id: number, tracking: string): { id: number } {
  return write(db, () => {
    const order = getOrder(db, id)
    assertNotAwaitingCard(order)

    const event: NewOrderEvent = { kind: 'shipped', note: tracking, actor: actor.name }
    changeOrderStatus(db, order, { fulfilmentStatus: 'shipped', tracking }, event)

    mailBuyer(db, 'shipped', order)
    logOrderActivity(db, actor, 'shipped', order)
    return { id }
  })
}
