import { tryMailServer } from '#domain/notifications/mail-server'

export default defineRoute({
  access: 'connections',
  summary: 'Try the mail server',
  repeat: 'claim',
  async handler({ event, db, config, user }) {
    await tryMailServer(db, config, { admin: user, language: languageOf(event) })
    return { ok: true }
  },
})
