import { renewCode } from '#domain/gift-cards/manage'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  summary: 'Give a gift card a new code',
  description: 'The old one stops working. The new one is also mailed, if the card has an `email`.',
  params: idParams,
  handler: ({ db, config, user, params }) => renewCode(db, config, user, params.id),
})
