import { resendVerification } from '#domain/people/email-verification'

export default guardedRoute('account', ({ event, db, user }) => {
  limitRate(event, 'password')
  resendVerification(db, user, languageOf(event))
  return { ok: true }
})
