import * as z from 'zod'
import { showOrderReviews } from '#domain/reviews/from-order'

export default defineRoute({
  access: 'public',
  summary: 'Read what an order’s buyer can review',
  params: z.object({ token: z.string() }),
  handler: ({ db, params }) => showOrderReviews(db, params.token),
})
