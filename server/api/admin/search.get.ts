import { showSearchResults } from '#domain/reports/search'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:read',
  summary: 'Search products, orders and people',
  query: listQuery,
  handler: ({ db, user, query }) => showSearchResults(db, user, query.q),
})
