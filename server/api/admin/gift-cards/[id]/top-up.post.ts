import { topUpGiftCard } from '#domain/gift-cards/manage'
import { idParams } from '#shared/schemas/common'
import { topUpInput } from '#shared/schemas/gift-cards'

export default defineRoute({
  access: 'orders:write',
  summary: 'Add to a gift card’s balance, or take from it',
  params: idParams,
  body: topUpInput,
  handler: ({ db, user, params, body }) => topUpGiftCard(db, user, params.id, body),
})
