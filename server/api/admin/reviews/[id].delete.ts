import { deleteReview } from '#domain/reviews/moderate'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'products:write',
  summary: 'Delete a review',
  params: idParams,
  handler: ({ db, user, params }) => deleteReview(db, user, params.id),
})
