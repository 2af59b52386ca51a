import { changeProducts } from '#domain/catalog/editing/bulk-edit'
import { bulkInput } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:write',
  summary: 'Change many products',
  body: bulkInput,
  repeat: 'step',
  handler({ event, db, user, body, key }) {
    return changeProducts(db, user, body, languageOf(event), key)
  },
})
