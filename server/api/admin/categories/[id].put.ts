import { saveCategory } from '#domain/catalog/editing/edit-categories'
import { idParams } from '#shared/schemas/common'
import { categoryInput } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:write',
  summary: 'Save a category',
  params: idParams,
  body: categoryInput,
  repeat: 'step',
  handler({ db, user, params, body, key }) {
    return saveCategory(db, user, body, { id: params.id, key })
  },
})
