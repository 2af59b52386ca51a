import { listSales } from '#domain/pricing/sales'
import { salesQuery } from '#shared/schemas/discounts'

export default defineRoute({
  access: 'discounts',
  summary: 'List sales',
  query: salesQuery,
  handler: ({ db, query }) => listSales(db, query),
})
