import { write, type Db } from '#db/client'
import { reviews } from '#db/schema'
import { assertNotStale, getRow } from '#platform/rows'
import type { ReviewChange } from '#shared/schemas/reviews'
import { logActivity, type Actor, type Subject } from '../activity/log'
import { getProduct } from '../catalog/queries'
import { completeReminder } from '../todos/reminders'
import { removeReview, updateReview, type Review } from './store'

function logChange(db: Db, actor: Actor, { id, productId }: Review, change: string) {
  const subject: Subject = { kind: 'product', id: productId, label: getProduct(db, productId).name }
  logActivity(db, actor, 'updated', subject, [`review ${id}: ${change}`])
}

/** Staff publish, hide and reply. Nobody can change what the buyer has written. */
export function changeReview(
  db: Db,
  actor: Actor,
  id: number,
  change: ReviewChange,
): { id: number } {
  return write(db, () => {
    const review = getRow(db, reviews, id)
    assertNotStale(review, change.version)

    const { status = review.status, reply = review.reply } = change
    const reason = status === 'hidden' ? (change.reason ?? review.reason) : ''
    updateReview(db, review, { status, reason, reply, version: review.version + 1 })
    if (status !== 'pending') completeReminder(db, 'new_review', id)

    logChange(db, actor, review, status === review.status ? 'reply' : status)
    return { id }
  })
}

/** For an author who asks for it, or a file that was imported by mistake. */
export function deleteReview(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const review = getRow(db, reviews, id)
    removeReview(db, review)
    logChange(db, actor, review, 'deleted')
    return { id }
  })
}
