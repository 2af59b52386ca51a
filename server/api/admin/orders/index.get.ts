import { listOrders } from '#domain/orders/list'
import { ordersQuery } from '#shared/schemas/orders'

export default guardedRoute('orders:read', ({ event, db }) => {
  const query = parseQuery(event, ordersQuery)
  return listOrders(db, query)
})
