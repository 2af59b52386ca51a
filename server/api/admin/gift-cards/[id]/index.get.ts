import { showGiftCard } from '#domain/gift-cards/list'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  summary: 'Read a gift card, with its history',
  params: idParams,
  handler: ({ db, params }) => showGiftCard(db, params.id),
})
