import * as z from 'zod'
import { writeReview } from '#domain/reviews/from-order'
import { reviewInput } from '#shared/schemas/reviews'

export default defineRoute({
  access: 'public',
  summary: 'Review a line of an order',
  description: 'A line can be reviewed once, after it is shipped or, for a download, paid.',
  params: z.object({ token: z.string() }),
  body: reviewInput,
  handler: ({ db, params, body }) => writeReview(db, params.token, body),
})
