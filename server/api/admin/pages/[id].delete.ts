import { deletePage } from '#domain/content/pages'

export default guardedRoute('settings', ({ event, db, user }) => {
  const id = idParam(event)
  return deletePage(db, user, id)
})
