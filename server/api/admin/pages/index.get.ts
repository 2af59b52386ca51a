import { listPages } from '#domain/content/pages'
import { pagesQuery } from '#shared/schemas/settings'

export default guardedRoute('settings', ({ event, db }) =>
  listPages(db, parseQuery(event, pagesQuery)),
)
