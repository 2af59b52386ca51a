import { updateProductFromForm } from '#domain/catalog/editing/edit-products'
import { idParams } from '#shared/schemas/common'
import { productInput } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:write',
  summary: 'Save a product',
  description:
    'A variant’s stock changes by the difference between `stock` and `stockSeen`, so a sale since you read it stays sold.',
  params: idParams,
  body: productInput,
  repeat: 'step',
  handler({ db, user, params, body, key }) {
    if (isLargeProduct(body)) return runInWorker('updateProduct', user, params.id, body, key)
    return updateProductFromForm(db, user, params.id, body, key)
  },
})
