import { showCategory } from '#domain/catalog/editing/edit-categories'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'products:read',
  summary: 'Read a category',
  params: idParams,
  handler: ({ db, params }) => showCategory(db, params.id),
})
