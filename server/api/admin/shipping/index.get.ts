import { listShipping } from '#domain/pricing/shipping'
import { shippingQuery } from '#shared/schemas/settings'

export default guardedRoute('settings', ({ event, db }) =>
  listShipping(db, parseQuery(event, shippingQuery)),
)
