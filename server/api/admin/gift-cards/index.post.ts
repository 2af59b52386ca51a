import { issueGiftCard } from '#domain/gift-cards/manage'
import { newGiftCardInput } from '#shared/schemas/gift-cards'

export default defineRoute({
  access: 'orders:write',
  summary: 'Issue a gift card',
  description:
    'Its `code` is in this answer and, with an `email`, in a mail. It cannot be read later.',
  body: newGiftCardInput,
  handler({ event, db, config, user, body }) {
    return issueGiftCard(db, config, user, body, languageOf(event))
  },
})
