import { listVariantsOnSale } from '#domain/desk/variants'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  query: listQuery,
  handler: ({ db, query }) => listVariantsOnSale(db, query.q),
})
