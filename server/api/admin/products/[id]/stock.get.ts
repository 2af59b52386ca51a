import { stockHistory } from '#domain/catalog/stock-adjustments'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('products:read', ({ event, db }) =>
  stockHistory(db, idParam(event), parseQuery(event, listQuery)),
)
