import { saveDiscount } from '#domain/pricing/discounts'
import { discountInput } from '#shared/schemas/discounts'

export default guardedRoute('discounts', async ({ event, db, user }) => {
  const input = await parseBody(event, discountInput)
  return saveDiscount(db, user, input)
})
