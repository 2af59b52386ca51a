import { startTwoFactor } from '#domain/people/two-factor/manage'
import { passwordInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  summary: 'Start to set up two-factor sign-in',
  rateLimit: 'password',
  body: passwordInput,
  repeat: 'claim',
  handler({ db, config, user, body }) {
    return startTwoFactor(db, config, user, body.password)
  },
})
