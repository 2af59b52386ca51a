import { listRedirects } from '#domain/content/redirects'
import { redirectsQuery } from '#shared/schemas/redirects'

export default guardedRoute('settings', ({ event, db }) => {
  const query = parseQuery(event, redirectsQuery)
  return listRedirects(db, query)
})
