import { listPages } from '#domain/content/pages'
import { pagesQuery } from '#shared/schemas/settings'

export default guardedRoute('settings', ({ event, db }) => {
  const query = parseQuery(event, pagesQuery)
  return listPages(db, query)
})
