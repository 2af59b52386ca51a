import { removeMailServer } from '#domain/notifications/mail-server'

export default defineRoute({
  access: 'settings',
  handler({ db, config, user }) {
    return removeMailServer(db, config, user)
  },
})
