import { exportOrders } from '#domain/orders/export'
import { ordersQuery } from '#shared/schemas/orders'

export default guardedRoute('import-export', ({ event, db }) =>
  sendDownload(
    event,
    'orders.csv',
    'text/csv; charset=utf-8',
    exportOrders(db, parseQuery(event, ordersQuery)),
  ),
)
