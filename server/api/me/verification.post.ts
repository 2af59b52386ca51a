import { mailLink } from '#domain/people/email-verification'

export default guardedRoute('account', ({ event, db, user }) => {
  limitRate(event, 'password')
  if (!user.emailVerified) mailLink(db, 'verify', user, languageOf(event))
  return { ok: true }
})
