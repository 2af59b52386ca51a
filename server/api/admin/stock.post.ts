import { adjustStock } from '#domain/catalog/stock-adjustments'
import { adjustmentInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) => {
  const input = await parseBody(event, adjustmentInput)
  return adjustStock(db, user, input)
})
