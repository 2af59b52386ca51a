import { renewRecoveryCodes } from '#domain/people/two-factor/manage'
import { passwordAndCodeInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  summary: 'Replace your recovery codes',
  rateLimit: 'password',
  body: passwordAndCodeInput,
  repeat: 'claim',
  handler({ db, config, user, body }) {
    return renewRecoveryCodes(db, config, user, body)
  },
})
