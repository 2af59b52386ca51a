import { adjustStock } from '#domain/catalog/stock-adjustments'
import { adjustmentInput } from '#shared/schemas/products'

export default defineRoute({
  access: 'stock:write',
  summary: 'Add to a variant’s stock, or take from it',
  body: adjustmentInput,
  handler({ db, user, body }) {
    return adjustStock(db, user, body)
  },
})
