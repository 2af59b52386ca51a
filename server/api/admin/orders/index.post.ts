import { placeStaffOrder } from '#domain/order-entry/new-order'
import { newOrderInput } from '#shared/schemas/order-entry'

export default defineRoute({
  access: 'orders:write',
  body: newOrderInput,
  requiresKey: 'headerOrBody',
  handler({ event, db, user, body }) {
    return placeStaffOrder(db, user, body, languageOf(event))
  },
})
