import { listReturns } from '#domain/orders/returns/show'
import { returnsQuery } from '#shared/schemas/returns'

export default defineRoute({
  access: 'orders:read',
  summary: 'List returns',
  description: '`q` is what finds its order, or the barcode of an item.',
  query: returnsQuery,
  handler: ({ db, query }) => listReturns(db, query),
})
