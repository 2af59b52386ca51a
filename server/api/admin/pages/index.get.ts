import { listPages } from '#domain/content/pages'
import { pagesQuery } from '#shared/schemas/settings'

export default defineRoute({
  access: 'settings',
  summary: 'List pages',
  query: pagesQuery,
  handler: ({ db, query }) => listPages(db, query),
})
