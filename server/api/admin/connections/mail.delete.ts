import { removeMailServer } from '#domain/notifications/mail-server'

export default guardedRoute('settings', ({ db, config, user }) => {
  return removeMailServer(db, config, user)
})
