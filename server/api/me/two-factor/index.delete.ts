import { turnOffTwoFactor } from '#domain/people/two-factor/manage'
import { passwordAndCodeInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  summary: 'Turn off two-factor sign-in',
  rateLimit: 'password',
  body: passwordAndCodeInput,
  repeat: 'claim',
  async handler({ db, config, user, body }) {
    await turnOffTwoFactor(db, config, user, body)
    return { ok: true }
  },
})
