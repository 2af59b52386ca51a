import { listStockMoves } from '#domain/catalog/stock-adjustments'
import { idParams, listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'products:read',
  summary: 'List the changes to a product’s stock',
  params: idParams,
  query: listQuery,
  handler: ({ db, params, query }) => listStockMoves(db, params.id, query),
})
