import { saveCategory } from '#domain/catalog/edit-categories'
import { categoryInput } from '#shared/schemas/products'

export default guardedRoute('products:write', async ({ event, db, user }) =>
  saveCategory(db, user, await parseBody(event, categoryInput)),
)
