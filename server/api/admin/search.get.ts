import { showSearchResults } from '#domain/reports/search'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'dashboard:read',
  query: listQuery,
  handler: ({ db, user, query }) => showSearchResults(db, user, query.q),
})
