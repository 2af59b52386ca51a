import { listDiscounts } from '#domain/pricing/discounts'
import { discountsQuery } from '#shared/schemas/settings'

export default guardedRoute('discounts', ({ event, db }) =>
  listDiscounts(db, parseQuery(event, discountsQuery)),
)
