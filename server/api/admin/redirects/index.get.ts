import { listRedirects } from '#domain/content/redirects'
import { redirectsQuery } from '#shared/schemas/redirects'

export default defineRoute({
  access: 'settings',
  summary: 'List redirects',
  query: redirectsQuery,
  handler: ({ db, query }) => listRedirects(db, query),
})
