import { listSales } from '#domain/pricing/sales'
import { salesQuery } from '#shared/schemas/discounts'

export default guardedRoute('discounts', ({ event, db }) => {
  const query = parseQuery(event, salesQuery)
  return listSales(db, query)
})
