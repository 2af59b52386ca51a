import { removeMailServer } from '#domain/notifications/mail-server'

export default defineRoute({
  access: 'connections',
  summary: 'Forget the mail server',
  handler({ db, config, user }) {
    return removeMailServer(db, config, user)
  },
})
