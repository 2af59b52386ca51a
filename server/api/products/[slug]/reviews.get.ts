import * as z from 'zod'
import { listProductReviews } from '#domain/reviews/list'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'public',
  summary: 'List a product’s published reviews',
  params: z.object({ slug: z.string() }),
  query: listQuery,
  handler: ({ db, params, query }) => listProductReviews(db, params.slug, query),
})
