import { verifyEmail } from '#domain/people/sign-in/email-verification'
import { linkInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  body: linkInput,
  handler({ db, user, body }) {
    return verifyEmail(db, user, body.token)
  },
})
