import { listStockMoves } from '#domain/catalog/stock-adjustments'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('products:read', ({ event, db }) => {
  const id = idParam(event)
  const query = parseQuery(event, listQuery)
  return listStockMoves(db, id, query)
})
