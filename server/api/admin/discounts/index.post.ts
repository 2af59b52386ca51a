import { saveDiscount } from '#domain/pricing/discounts'
import { discountInput } from '#shared/schemas/discounts'

export default defineRoute({
  access: 'discounts',
  body: discountInput,
  handler({ db, user, body }) {
    return saveDiscount(db, user, body)
  },
})
