import { saveShippingMethod } from '#domain/pricing/shipping'
import { idParams } from '#shared/schemas/common'
import { shippingInput } from '#shared/schemas/shipping'

export default defineRoute({
  access: 'settings',
  summary: 'Save a shipping method',
  params: idParams,
  body: shippingInput,
  handler({ db, user, params, body }) {
    return saveShippingMethod(db, user, body, params.id)
  },
})
