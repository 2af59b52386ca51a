import { verifyEmail } from '#domain/people/sign-in/email-verification'
import { linkInput } from '#shared/schemas/account'

export default defineRoute({
  access: 'account',
  summary: 'Confirm your email with a link’s token',
  body: linkInput,
  handler({ db, user, body }) {
    return verifyEmail(db, user, body.token)
  },
})
