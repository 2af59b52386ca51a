import { listPages } from '#domain/content/pages'
import { pagesQuery } from '#shared/schemas/settings'

export default defineRoute({
  access: 'settings',
  query: pagesQuery,
  handler: ({ db, query }) => listPages(db, query),
})
