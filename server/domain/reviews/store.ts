import { eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { reviews } from '#db/schema'
import { hashOf } from '#platform/tokens'
import { fold } from '#shared/texts/text'
import { addToRating } from '../catalog/browsing/listings'
import { completeReminder } from '../todos/reminders'

// Every write of a review passes here, which keeps its product's rating in line.

export type Review = typeof reviews.$inferSelect
export type NewReview = Omit<typeof reviews.$inferInsert, 'fingerprint'>

/** Without the date, which a spreadsheet may have rewritten, and without what staff can change. */
export function fingerprintOf({
  productId,
  rating,
  name,
  title = '',
  body = '',
}: NewReview): string {
  const words = [name, title, body].map(text => fold(text).replace(/\s+/g, ' '))
  return hashOf(JSON.stringify([productId, rating, ...words]))
}

function countIn(db: Db, { productId, status, rating }: Review, sign: 1 | -1) {
  if (status === 'published') addToRating(db, productId, { stars: sign * rating, count: sign })
}

export function insertReview(db: Db, values: NewReview): number {
  const fingerprint = fingerprintOf(values)
  const review = db
    .insert(reviews)
    .values({ ...values, fingerprint })
    .returning()
    .get()
  countIn(db, review, 1)
  return review.id
}

/** Even a new reply touches the product, which tells the page cache. */
export function updateReview(db: Db, before: Review, values: Partial<Review>): void {
  const after = db.update(reviews).set(values).where(eq(reviews.id, before.id)).returning().get()
  countIn(db, before, -1)
  countIn(db, after, 1)
}

export function removeReview(db: Db, review: Review): void {
  db.delete(reviews).where(eq(reviews.id, review.id)).run()
  countIn(db, review, -1)
  completeReminder(db, 'new_review', review.id)
}
