import { saveCount } from '#domain/stockroom/count'
import { countInput } from '#shared/schemas/stock'

export default defineRoute({
  access: 'stock:write',
  summary: 'Set what is on the shelf',
  description:
    'What orders hold is taken off, and the rest can be sold. `changed` is a number of variants.',
  body: countInput,
  handler: ({ db, user, body }) => saveCount(db, user, body),
})
