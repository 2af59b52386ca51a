import { flagProduct } from '#domain/catalog/edit-products'
import { productFlagsInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) =>
  flagProduct(db, user, idParam(event), await parseBody(event, productFlagsInput)),
)
