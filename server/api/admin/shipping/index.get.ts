import { listShippingMethods } from '#domain/pricing/shipping'
import { shippingQuery } from '#shared/schemas/shipping'

export default defineRoute({
  access: 'settings',
  summary: 'List shipping methods',
  query: shippingQuery,
  handler: ({ db, query }) => listShippingMethods(db, query),
})
