import { showMailServerStatus } from '#domain/notifications/mail-server'

export default defineRoute({
  access: 'connections',
  summary: 'Read the state of the mail server',
  handler: ({ db, config }) => showMailServerStatus(db, config),
})
