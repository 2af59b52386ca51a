import { listOrders } from '#domain/orders/list'
import { ordersQuery } from '#shared/schemas/orders'

export default guardedRoute('orders:read', ({ event, db }) =>
  listOrders(db, parseQuery(event, ordersQuery)),
)
