import { listStock } from '#domain/stockroom/list'
import { canSeeCost } from '#shared/permissions'
import { stockQuery } from '#shared/schemas/stock'

export default defineRoute({
  access: 'products:read',
  summary: 'List the stock of all variants',
  description: '`cost` is there only with `dashboard:read`.',
  query: stockQuery,
  handler: ({ db, user, query }) => listStock(db, query, canSeeCost(user)),
})
