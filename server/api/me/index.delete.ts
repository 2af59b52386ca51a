import { deleteOwnAccount } from '#domain/privacy/own-data'
import { deleteAccountInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  rateLimit: 'password',
  body: deleteAccountInput,
  repeat: 'claim',
  async handler({ db, user, body }) {
    await deleteOwnAccount(db, user, body.password)
    return { ok: true }
  },
})
