import { saveDiscount } from '#domain/pricing/discounts'
import { discountInput } from '#shared/schemas/settings'

export default guardedRoute('discounts', async ({ event, db, user }) =>
  saveDiscount(db, user, await parseBody(event, discountInput)),
)
