import { placeDeskOrder } from '#domain/desk/new-order'
import { deskOrderInput } from '#shared/schemas/desk'

export default defineRoute({
  access: 'orders:write',
  body: deskOrderInput,
  requiresKey: 'headerOrBody',
  handler({ event, db, user, body }) {
    return placeDeskOrder(db, user, body, languageOf(event))
  },
})
