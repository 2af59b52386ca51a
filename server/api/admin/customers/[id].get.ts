import { showCustomer } from '#domain/people/customers/manage'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:read',
  params: idParams,
  handler: ({ db, params }) => showCustomer(db, params.id),
})
