import { listOrders } from '#domain/orders/list'
import { ordersQuery } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:read',
  summary: 'List orders',
  description: 'To follow changes, use `updatedSince`, and next time the answer’s `asOf`.',
  query: ordersQuery,
  handler: ({ db, query }) => listOrders(db, query),
})
