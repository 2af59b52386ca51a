import { placeStaffOrder } from '#domain/order-entry/new-order'
import { newOrderInput } from '#shared/schemas/order-entry'

export default defineRoute({
  access: 'orders:write',
  summary: 'Enter an order for a buyer',
  description:
    'With `address: null`, the goods are handed over. `POST /api/admin/quote` gives the total.',
  body: newOrderInput,
  requiresKey: 'headerOrBody',
  handler({ event, db, user, body }) {
    return placeStaffOrder(db, user, body, languageOf(event))
  },
})
