import { saveShippingMethod } from '#domain/pricing/shipping'
import { shippingInput } from '#shared/schemas/shipping'

export default defineRoute({
  access: 'settings',
  summary: 'Add a shipping method',
  body: shippingInput,
  handler({ db, user, body }) {
    return saveShippingMethod(db, user, body)
  },
})
