import { listOrders } from '#domain/orders/list'
import { ordersQuery } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:read',
  query: ordersQuery,
  handler: ({ db, query }) => listOrders(db, query),
})
