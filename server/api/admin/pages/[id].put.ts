import { savePage } from '#domain/content/pages'
import { pageInput } from '#shared/schemas/settings'

export default guardedRoute('settings', async ({ event, db, user }) =>
  savePage(db, user, await parseBody(event, pageInput), idParam(event)),
)
