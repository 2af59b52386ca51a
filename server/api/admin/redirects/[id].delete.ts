import { deleteRedirect } from '#domain/content/redirects'

export default guardedRoute('settings', ({ event, db, user }) => {
  const id = idParam(event)
  return deleteRedirect(db, user, id)
})
