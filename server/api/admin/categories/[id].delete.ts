import { deleteCategory } from '#domain/catalog/editing/edit-categories'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'products:write',
  summary: 'Delete a category',
  description: 'Its products, and the categories inside it, move up a level.',
  params: idParams,
  repeat: 'claim',
  handler({ db, user, params }) {
    return deleteCategory(db, user, params.id)
  },
})
