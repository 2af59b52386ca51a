import { saveSale } from '#domain/pricing/sales'
import { saleInput } from '#shared/schemas/discounts'

export default guardedRoute('discounts', async ({ event, db, user }) => {
  const input = await parseBody(event, saleInput)
  return saveSale(db, user, input)
})
