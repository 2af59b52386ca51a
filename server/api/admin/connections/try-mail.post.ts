import { tryMailServer } from '#domain/notifications/mail-server'

export default defineRoute({
  access: 'settings',
  repeat: 'claim',
  async handler({ event, db, config, user }) {
    await tryMailServer(db, config, { admin: user, language: languageOf(event) })
    return { ok: true }
  },
})
