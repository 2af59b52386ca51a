import { updateProductFromForm } from '#domain/catalog/edit-products'
import { productInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) => {
  const input = await parseBody(event, productInput)
  const id = idParam(event)
  if (isLargeProduct(input)) return runInWorker('updateProduct', user, id, input)
  return updateProductFromForm(db, user, id, input)
})
