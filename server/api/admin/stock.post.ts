import { adjustStock } from '#domain/catalog/stock-adjustments'
import { adjustmentInput } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:write',
  body: adjustmentInput,
  handler({ db, user, body }) {
    return adjustStock(db, user, body)
  },
})
