import { exportStock } from '#domain/stockroom/list'
import { canSeeCost } from '#shared/permissions'
import { stockQuery } from '#shared/schemas/stock'

export default defineRoute({
  access: 'import-export',
  summary: 'Export the stock',
  sends: 'text/csv',
  query: stockQuery,
  handler({ event, db, user, query }) {
    const content = exportStock(db, query, canSeeCost(user))
    return sendDownload(event, { name: 'stock.csv', type: CSV_TYPE, content })
  },
})
