import { setProductFlags } from '#domain/catalog/edit-products'
import { productFlagsInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, productFlagsInput)
  return setProductFlags(db, user, id, input)
})
