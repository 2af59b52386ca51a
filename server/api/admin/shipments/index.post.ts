import { shipMany } from '#domain/orders/fulfilment/packing'
import { shipManyInput } from '#shared/schemas/shipments'

export default defineRoute({
  access: 'orders:write',
  body: shipManyInput,
  repeat: 'step',
  handler({ db, user, body, key }) {
    return shipMany(db, user, body, key)
  },
})
