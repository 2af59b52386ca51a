import { showProductForEditing } from '#domain/catalog/editing/admin-products'
import { idParams } from '#shared/schemas/common'
import { canSeeCost } from '#shared/permissions'

export default defineRoute({
  access: 'products:read',
  summary: 'Read a product, with its stock',
  description: '`values` is what a save takes.',
  params: idParams,
  handler: ({ db, user, params }) => showProductForEditing(db, params.id, canSeeCost(user)),
})
