import { exportOrders } from '#domain/orders/export'
import { ordersQuery } from '#shared/schemas/orders'

export default guardedRoute('import-export', ({ event, db }) => {
  const query = parseQuery(event, ordersQuery)
  const content = exportOrders(db, query)
  return sendDownload(event, { name: 'orders.csv', type: CSV_TYPE, content })
})
