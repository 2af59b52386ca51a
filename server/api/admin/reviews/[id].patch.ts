import { changeReview } from '#domain/reviews/moderate'
import { idParams } from '#shared/schemas/common'
import { reviewChange } from '#shared/schemas/reviews'

export default defineRoute({
  access: 'products:write',
  summary: 'Publish, hide or reply to a review',
  params: idParams,
  body: reviewChange,
  handler: ({ db, user, params, body }) => changeReview(db, user, params.id, body),
})
