import { changeGiftCard } from '#domain/gift-cards/manage'
import { idParams } from '#shared/schemas/common'
import { giftCardChangesInput } from '#shared/schemas/gift-cards'

export default defineRoute({
  access: 'orders:write',
  summary: 'Change a gift card, or disable it',
  params: idParams,
  body: giftCardChangesInput,
  handler: ({ db, user, params, body }) => changeGiftCard(db, user, params.id, body),
})
