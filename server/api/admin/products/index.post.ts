import { addProductFromForm } from '#domain/catalog/editing/edit-products'
import { productInput } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:write',
  summary: 'Add a product',
  body: productInput,
  repeat: 'step',
  handler({ db, user, body, key }) {
    if (isLargeProduct(body)) return runInWorker('addProduct', user, body, key)
    return addProductFromForm(db, user, body, key)
  },
})
