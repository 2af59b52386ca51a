import { eq, inArray, or } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders, reviews } from '#db/schema'
import { findProductLink } from '../activity/links'
import { describeReview } from './list'
import { removeReview } from './store'

/** Those of a member's orders and, once they have confirmed it, those under their address. */
export function listReviewsBy(db: Db, user: { id: string; email: string; emailVerified: boolean }) {
  const orderIds = db.select({ id: orders.id }).from(orders).where(eq(orders.userId, user.id))
  const hasAddress = user.emailVerified ? eq(reviews.email, user.email) : undefined
  const rows = db
    .select()
    .from(reviews)
    .where(or(inArray(reviews.orderId, orderIds), hasAddress))
    .all()

  return rows.map(review => ({
    ...describeReview(review),
    status: review.status,
    product: findProductLink(db, review.productId)?.name,
  }))
}

/** Call it while the person's orders still have their address. */
export function eraseReviews(db: Db, email: string): void {
  const orderIds = db.select({ id: orders.id }).from(orders).where(eq(orders.email, email))
  const isTheirs = or(eq(reviews.email, email), inArray(reviews.orderId, orderIds))

  for (const review of db.select().from(reviews).where(isTheirs).all()) removeReview(db, review)
}
