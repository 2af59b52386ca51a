import { showNeighbours } from '#domain/orders/list'
import { idParams } from '#shared/schemas/common'
import { ordersQuery } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:read',
  summary: 'Find the orders before and after one',
  params: idParams,
  query: ordersQuery,
  handler: ({ db, params, query }) => showNeighbours(db, params.id, query),
})
