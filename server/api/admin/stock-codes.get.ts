import { showLevelsByCode } from '#domain/stockroom/levels'
import { stockCodeQuery } from '#shared/schemas/stock'

export default defineRoute({
  access: 'products:read',
  summary: 'Find variants by their SKU or barcode',
  query: stockCodeQuery,
  handler: ({ db, query }) => showLevelsByCode(db, query.code),
})
