import { saveCategory } from '#domain/catalog/edit-categories'
import { categoryInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) => {
  const input = await parseBody(event, categoryInput)
  return saveCategory(db, user, input)
})
