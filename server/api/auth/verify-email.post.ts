import { verifyEmail } from '#domain/people/email-verification'
import { linkInput } from '#shared/schemas/account'

export default guardedRoute('account', async ({ event, db, user }) => {
  const { token } = await parseBody(event, linkInput)
  return verifyEmail(db, user, token)
})
