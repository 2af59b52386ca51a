import { showCustomer } from '#domain/people/customers/manage'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'customers:read',
  summary: 'Read a customer',
  params: idParams,
  handler: ({ db, params }) => showCustomer(db, params.id),
})
