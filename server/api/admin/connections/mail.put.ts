import { saveMailServer } from '#domain/notifications/mail-server'
import { mailServerInput } from '#shared/schemas/connections'

export default guardedRoute('settings', async ({ event, db, config, user }) => {
  const input = await parseBody(event, mailServerInput)
  return saveMailServer(db, config, input, { admin: user, language: languageOf(event) })
})
