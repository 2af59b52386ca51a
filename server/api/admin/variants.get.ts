import { listVariantsOnSale } from '#domain/order-entry/variants'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  summary: 'Search variants for an order',
  query: listQuery,
  handler: ({ db, query }) => listVariantsOnSale(db, query.q),
})
