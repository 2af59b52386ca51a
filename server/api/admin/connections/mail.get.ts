import { showMailServerStatus } from '#domain/notifications/mail-server'

export default defineRoute({
  access: 'settings',
  handler: ({ db, config }) => showMailServerStatus(db, config),
})
