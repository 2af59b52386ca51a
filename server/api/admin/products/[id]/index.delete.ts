import { deleteProduct } from '#domain/catalog/editing/edit-products'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'products:write',
  summary: 'Delete a product',
  params: idParams,
  handler({ db, user, params }) {
    return deleteProduct(db, user, params.id)
  },
})
