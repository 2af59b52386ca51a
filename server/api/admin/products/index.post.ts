import { addProductFromForm } from '#domain/catalog/edit-products'
import { productInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) => {
  const input = await parseBody(event, productInput)
  if (isLargeProduct(input)) return runInWorker('addProduct', user, input)
  return addProductFromForm(db, user, input)
})
