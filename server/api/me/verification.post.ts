import { resendVerification } from '#domain/people/sign-in/email-verification'

export default defineRoute({
  access: 'account',
  summary: 'Ask again for the mail that confirms your email',
  rateLimit: 'password',
  handler({ event, db, user }) {
    resendVerification(db, user, languageOf(event))
    return { ok: true }
  },
})
