import { showProductForEditing } from '#domain/catalog/editing/admin-products'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'products:read',
  params: idParams,
  handler: ({ db, params }) => showProductForEditing(db, params.id),
})
