import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { reviews } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { isDeliveredByItself } from '#shared/orders/order'
import type { ReviewInput } from '#shared/schemas/reviews'
import { getOrderByToken, isReal, linesOf, type Order, type OrderLine } from '../orders/queries'
import { addReminder } from '../todos/reminders'
import { insertReview } from './store'

/** Whoever has had the goods may review them, also after sending them back. */
function canBeReviewed(order: Order, line: OrderLine) {
  if (order.imported || line.productId === null) return false
  if (!isDeliveredByItself(line)) return line.shipped > 0
  return order.paymentStatus !== 'unpaid' && order.fulfilmentStatus !== 'cancelled'
}

function reviewsOf(db: Db, order: Order) {
  return db.select().from(reviews).where(eq(reviews.orderId, order.id)).all()
}

/** A line for each of the order's products that its buyer has had, and has not reviewed. */
export function linesToReview(db: Db, order: Order): OrderLine[] {
  const doneIds = reviewsOf(db, order).map(review => review.productId)
  const lines = linesOf(db, order.id).filter(line => canBeReviewed(order, line))

  const byProduct = new Map(lines.map(line => [line.productId!, line]))
  for (const productId of doneIds) byProduct.delete(productId)
  return [...byProduct.values()]
}

export function showOrderReviews(db: Db, token: string) {
  const order = getOrderByToken(db, token)

  return {
    number: order.number,
    /** Those that can be reviewed. */
    lines: linesToReview(db, order).map(({ id, name, imageUrl }) => ({ id, name, imageUrl })),
    /** How many its buyer has written. */
    written: reviewsOf(db, order).length,
  }
}

/** It waits for staff, who get a todo. */
export function writeReview(db: Db, token: string, input: ReviewInput): { id: number } {
  return write(db, () => {
    const order = getOrderByToken(db, token)
    const line = linesOf(db, order.id).find(({ id }) => id === input.lineId)
    if (!line) throw invalid('line_not_in_order', 'lineId')
    if (!canBeReviewed(order, line)) throw conflict('review_too_early')
    if (reviewsOf(db, order).some(({ lineId }) => lineId === line.id))
      throw conflict('review_exists')

    const productId = line.productId!
    const source = { productId, orderId: order.id, email: order.email, verified: isReal(order) }
    const id = insertReview(db, { ...input, ...source, status: 'pending' })

    addReminder(db, 'new_review', id, { text: line.name, productId, orderId: order.id })
    return { id }
  })
}
