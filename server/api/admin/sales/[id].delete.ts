import { deleteSale } from '#domain/pricing/sales'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'discounts',
  summary: 'Delete a sale',
  params: idParams,
  repeat: 'step',
  handler({ db, user, params, key }) {
    return deleteSale(db, user, params.id, key)
  },
})
