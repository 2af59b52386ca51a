import { eq, lte } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { reviewRequests } from '#db/schema'
import { now } from '#platform/time'
import { mailBuyer } from '../orders/mails'
import { getOrder } from '../orders/queries'
import { readSettings } from '../settings/settings'
import { linesToReview } from './from-order'

// `updateFulfilment` plans the request when an order is complete. Every buyer is asked alike, whatever
// they have sent back or complained of.

function findDueRequest(db: Db) {
  return db.select().from(reviewRequests).where(lte(reviewRequests.dueAt, now())).get()
}

/** Tells whether one was due. */
export function queueNextReviewRequest(db: Db): boolean {
  if (!findDueRequest(db)) return false

  write(db, () => {
    const request = findDueRequest(db)
    if (!request) return

    const order = getOrder(db, request.orderId)
    db.update(reviewRequests).set({ dueAt: null }).where(eq(reviewRequests.orderId, order.id)).run()

    const stillAsks = readSettings(db).reviewMailDays > 0 && order.fulfilmentStatus !== 'cancelled'
    if (stillAsks && linesToReview(db, order).length > 0) mailBuyer(db, 'reviewRequest', order)
  })
  return true
}
