import { placeStaffOrder } from '#domain/order-entry/new-order'
import { newOrderInput } from '#shared/schemas/order-entry'

export default defineRoute({
  access: 'orders:write',
  summary: 'Enter an order for a buyer',
  description:
    'With `address: null`, the goods are handed over. `POST /api/admin/quote` gives the total.',
  body: newOrderInput,
  requiresKey: 'headerOrBody',
  repeat: 'step',
  handler({ event, db, config, user, body, key }) {
    const request = { ...body, staffLanguage: languageOf(event) }
    return placeStaffOrder(db, config, user, request, key)
  },
})
