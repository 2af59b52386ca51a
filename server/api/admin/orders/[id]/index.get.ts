import { showOrderForStaff } from '#domain/orders/show'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:read',
  summary: 'Read an order',
  params: idParams,
  handler: ({ db, params }) => showOrderForStaff(db, params.id),
})
