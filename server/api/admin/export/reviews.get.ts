import { exportReviews } from '#domain/reviews/list'
import { reviewsQuery } from '#shared/schemas/reviews'

export default defineRoute({
  access: 'import-export',
  summary: 'Export reviews',
  sends: 'text/csv',
  query: reviewsQuery,
  handler({ event, db, query }) {
    const content = exportReviews(db, query)
    return sendDownload(event, { name: 'reviews.csv', type: CSV_TYPE, content })
  },
})
