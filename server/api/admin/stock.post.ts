import { adjustStock } from '#domain/catalog/stock-adjustments'
import { adjustmentInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) =>
  adjustStock(db, user, await parseBody(event, adjustmentInput)),
)
