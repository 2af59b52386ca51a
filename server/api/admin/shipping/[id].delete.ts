import { deleteShippingMethod } from '#domain/pricing/shipping'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'settings',
  summary: 'Delete a shipping method',
  params: idParams,
  handler({ db, user, params }) {
    return deleteShippingMethod(db, user, params.id)
  },
})
