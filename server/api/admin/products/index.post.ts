import { addProductFromForm } from '#domain/catalog/edit-products'
import { productInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) => {
  const input = await parseBody(event, productInput)
  return addProductFromForm(db, user, input)
})
