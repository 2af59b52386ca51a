import { deletePage } from '#domain/content/pages'

export default guardedRoute('settings', ({ event, db, user }) =>
  deletePage(db, user, idParam(event)),
)
