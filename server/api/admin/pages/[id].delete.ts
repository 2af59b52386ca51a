import { deletePage } from '#domain/settings/pages'

export default guardedRoute('settings', ({ event, db, user }) =>
  deletePage(db, user, idParam(event)),
)
