import { showMailServerStatus } from '#domain/notifications/mail-server'

export default guardedRoute('settings', ({ db, config }) => {
  return showMailServerStatus(db, config)
})
