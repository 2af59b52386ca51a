import { exportOrders } from '#domain/orders/export'
import { ordersQuery } from '#shared/schemas/orders'

export default defineRoute({
  access: 'import-export',
  summary: 'Export orders',
  sends: 'text/csv',
  query: ordersQuery,
  handler({ event, db, query }) {
    const content = exportOrders(db, query)
    return sendDownload(event, { name: 'orders.csv', type: CSV_TYPE, content })
  },
})
