import { requestPasswordReset } from '#domain/accounts/passwords'
import { recipientInput } from '#shared/schemas/mail'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'password')
  const { email } = await parseBody(event, recipientInput)

  requestPasswordReset(db, email, languageOf(event))
  return { ok: true }
})
