import { saveMailServer } from '#domain/notifications/mail-server'
import { mailServerInput } from '#shared/schemas/connections'

export default defineRoute({
  access: 'connections',
  summary: 'Try a mail server, and keep it if it works',
  body: mailServerInput,
  repeat: 'claim',
  handler({ event, db, config, user, body }) {
    return saveMailServer(db, config, body, { admin: user, language: languageOf(event) })
  },
})
