import { listVariantsOnSale } from '#domain/order-entry/variants'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  query: listQuery,
  handler: ({ db, query }) => listVariantsOnSale(db, query.q),
})
