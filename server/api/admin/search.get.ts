import { showSearchResults } from '#domain/reports/search'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('dashboard:read', ({ event, db, user }) => {
  const { q } = parseQuery(event, listQuery)
  return showSearchResults(db, user, q)
})
