import { shipMany } from '#domain/orders/fulfilment/packing'
import { shipManyInput } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'orders:ship',
  summary: 'Ship many orders',
  description: 'Those that should not ship are named in `leftOut`, and stop no other.',
  body: shipManyInput,
  repeat: 'step',
  handler({ db, user, body, key }) {
    return shipMany(db, user, body, key)
  },
})
