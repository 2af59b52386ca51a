import { listReviews } from '#domain/reviews/list'
import { reviewsQuery } from '#shared/schemas/reviews'

export default defineRoute({
  access: 'customers:read',
  summary: 'List reviews',
  query: reviewsQuery,
  handler: ({ db, query }) => listReviews(db, query),
})
