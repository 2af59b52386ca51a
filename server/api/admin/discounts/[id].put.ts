import { saveDiscount } from '#domain/pricing/discounts'
import { idParams } from '#shared/schemas/common'
import { discountInput } from '#shared/schemas/discounts'

export default defineRoute({
  access: 'discounts',
  summary: 'Save a discount code',
  params: idParams,
  body: discountInput,
  handler({ db, user, params, body }) {
    return saveDiscount(db, user, body, params.id)
  },
})
