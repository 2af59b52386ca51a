import { confirmTwoFactor } from '#domain/people/two-factor/manage'
import { codeInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  summary: 'Turn on two-factor sign-in with a first code',
  description: 'Your other sessions end.',
  body: codeInput,
  repeat: 'claim',
  handler({ event, db, config, body }) {
    return confirmTwoFactor(db, config, ownSession(event), body.code)
  },
})
