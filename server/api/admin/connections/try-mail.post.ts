import { tryMailServer } from '#domain/notifications/mail-server'

export default guardedRoute('settings', async ({ event, db, config, user }) => {
  await tryMailServer(db, config, { admin: user, language: languageOf(event) })
  return { ok: true }
})
