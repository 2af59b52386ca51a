import { deleteOwnAccount } from '#domain/privacy/own-data'
import { passwordInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  summary: 'Delete your account',
  rateLimit: 'password',
  body: passwordInput,
  repeat: 'claim',
  async handler({ db, user, body }) {
    await deleteOwnAccount(db, user, body.password)
    return { ok: true }
  },
})
