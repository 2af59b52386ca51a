import { listDiscounts } from '#domain/pricing/discounts'
import { discountsQuery } from '#shared/schemas/discounts'

export default guardedRoute('discounts', ({ event, db }) => {
  const query = parseQuery(event, discountsQuery)
  return listDiscounts(db, query)
})
