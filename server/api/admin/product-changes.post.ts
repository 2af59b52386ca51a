import { changeProducts } from '#domain/catalog/bulk-edit'
import { bulkInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) => {
  const input = await parseBody(event, bulkInput)
  return changeProducts(db, user, input, languageOf(event))
})
