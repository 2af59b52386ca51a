import { listDeadEnds } from '#domain/content/redirects'

export default guardedRoute('settings', ({ db }) => {
  return listDeadEnds(db)
})
