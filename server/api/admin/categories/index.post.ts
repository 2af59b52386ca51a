import { saveCategory } from '#domain/catalog/editing/edit-categories'
import { categoryInput } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:write',
  summary: 'Add a category',
  body: categoryInput,
  repeat: 'step',
  handler({ db, user, body, key }) {
    return saveCategory(db, user, body, { key })
  },
})
