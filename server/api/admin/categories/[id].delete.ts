import { deleteCategory } from '#domain/catalog/editing/edit-categories'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'products:write',
  params: idParams,
  repeat: 'claim',
  handler({ db, user, params }) {
    return deleteCategory(db, user, params.id)
  },
})
