import { duplicateProduct } from '#domain/catalog/editing/edit-products'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'products:write',
  summary: 'Copy a product as a draft',
  params: idParams,
  handler({ event, db, user, params }) {
    return duplicateProduct(db, user, params.id, translatorFor(event))
  },
})
