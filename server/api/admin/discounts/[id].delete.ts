import { deleteDiscount } from '#domain/pricing/discounts'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'discounts',
  summary: 'Delete a discount code',
  params: idParams,
  handler({ db, user, params }) {
    return deleteDiscount(db, user, params.id)
  },
})
