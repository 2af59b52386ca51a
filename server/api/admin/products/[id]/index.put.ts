import { saveProduct } from '#domain/catalog/edit-products'
import { productInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) =>
  saveProduct(db, user, await parseBody(event, productInput), idParam(event)),
)
