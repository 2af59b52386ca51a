import { listShippingMethods } from '#domain/pricing/shipping'
import { shippingQuery } from '#shared/schemas/shipping'

export default defineRoute({
  access: 'settings',
  query: shippingQuery,
  handler: ({ db, query }) => listShippingMethods(db, query),
})
