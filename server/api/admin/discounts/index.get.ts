import { listDiscounts } from '#domain/pricing/discounts'
import { discountsQuery } from '#shared/schemas/discounts'

export default defineRoute({
  access: 'discounts',
  summary: 'List discount codes',
  query: discountsQuery,
  handler: ({ db, query }) => listDiscounts(db, query),
})
