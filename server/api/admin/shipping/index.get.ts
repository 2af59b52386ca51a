import { listShippingMethods } from '#domain/pricing/shipping'
import { shippingQuery } from '#shared/schemas/shipping'

export default guardedRoute('settings', ({ event, db }) => {
  const query = parseQuery(event, shippingQuery)
  return listShippingMethods(db, query)
})
