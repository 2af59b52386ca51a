import { and, eq, gt, inArray, or } from 'drizzle-orm'
import type { Db } from '#db/client'
import { products, reviews } from '#db/schema'
import { csvFile } from '#platform/csv'
import { notFound } from '#platform/errors'
import { contains, equalsIfGiven, listPage, listPageInSteps } from '#platform/lists'
import type { ListQuery } from '#shared/schemas/common'
import type { ReviewsQuery } from '#shared/schemas/reviews'
import { findOrderLink, findProductLink } from '../activity/links'
import { findActiveProductId } from '../catalog/browsing/storefront'
import { searchFilter } from '../catalog/editing/admin-products'
import type { Review } from './store'

const NEWEST_FIRST = { sortBy: { createdAt: reviews.createdAt }, defaultSort: '-createdAt' }
const BATCH_SIZE = 200

/** Shopify's names, so that the file can be imported here and elsewhere. */
const CSV_HEADER = [
  'product_handle',
  'state',
  'rating',
  'title',
  'author',
  'email',
  'body',
  'reply',
  'created_at',
  'verified',
]

/** As anyone may see it. */
export function describeReview({
  id,
  rating,
  name,
  title,
  body,
  reply,
  verified,
  createdAt,
}: Review) {
  return { id, rating, name, title, body, reply, verified, createdAt }
}

export function listProductReviews(db: Db, slug: string, query: ListQuery) {
  const productId = findActiveProductId(db, slug)
  if (!productId) throw notFound('product_not_found')

  const where = and(eq(reviews.productId, productId), eq(reviews.status, 'published'))
  return listPage(db, reviews, query, { ...NEWEST_FIRST, where, toItem: describeReview })
}

function describeForStaff(db: Db, review: Review) {
  return {
    ...describeReview(review),
    status: review.status,
    reason: review.reason,
    version: review.version,
    product: findProductLink(db, review.productId)!,
    order: findOrderLink(db, review.orderId),
  }
}

function matchesSearch(db: Db, text: string) {
  if (text === '') return undefined

  const productIds = db.select({ id: products.id }).from(products).where(searchFilter(db, text))
  return or(inArray(reviews.productId, productIds), contains([reviews.name, reviews.title], text))
}

function reviewsFilter(db: Db, { q, status }: ReviewsQuery) {
  return and(equalsIfGiven(reviews.status, status), matchesSearch(db, q))
}

export function listReviews(db: Db, query: ReviewsQuery) {
  return listPageInSteps(db, reviews, query, {
    ...NEWEST_FIRST,
    where: reviewsFilter(db, query),
    toItem: review => describeForStaff(db, review),
  })
}

export function exportReviews(db: Db, query: ReviewsQuery): AsyncGenerator<string> {
  function readBatch(afterId: number) {
    const batch = db
      .select({ review: reviews, slug: products.slug })
      .from(reviews)
      .innerJoin(products, eq(products.id, reviews.productId))
      .where(and(reviewsFilter(db, query), gt(reviews.id, afterId)))
      .orderBy(reviews.id)
      .limit(BATCH_SIZE)
      .all()

    const rows = batch.map(({ review, slug }) => {
      const { status, rating, title, name, email, body, reply, createdAt, verified } = review
      return [slug, status, rating, title, name, email, body, reply, createdAt, String(verified)]
    })
    return { rows, lastId: batch.at(-1)?.review.id }
  }
  return csvFile(CSV_HEADER, readBatch)
}
