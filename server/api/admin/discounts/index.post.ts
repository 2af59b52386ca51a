import { saveDiscount } from '#domain/pricing/discounts'
import { discountInput } from '#shared/schemas/discounts'

export default defineRoute({
  access: 'discounts',
  summary: 'Add a discount code',
  description: 'A code that exists gets 409 `code_taken`.',
  body: discountInput,
  handler({ db, user, body }) {
    return saveDiscount(db, user, body)
  },
})
