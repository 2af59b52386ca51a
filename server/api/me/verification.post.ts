import { mailLink } from '#domain/accounts/addresses'

export default guardedRoute('account', ({ event, db, user }) => {
  limitRate(event, 'password')
  if (!user.emailVerified) mailLink(db, 'verify', user, languageOf(event))
  return { ok: true }
})
