import { saveCategory } from '#domain/catalog/edit-categories'
import { categoryInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) => {
  const input = await parseBody(event, categoryInput)
  const id = idParam(event)
  return saveCategory(db, user, input, id)
})
