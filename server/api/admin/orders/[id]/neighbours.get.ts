import { showNeighbours } from '#domain/orders/list'
import { ordersQuery } from '#shared/schemas/orders'

export default guardedRoute('orders:read', ({ event, db }) => {
  const id = idParam(event)
  const query = parseQuery(event, ordersQuery)
  return showNeighbours(db, id, query)
})
