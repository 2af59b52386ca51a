import { requestReset } from '#domain/people/email-verification'
import { recipientInput } from '#shared/schemas/mail'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'password')
  requestReset(db, (await parseBody(event, recipientInput)).email, languageOf(event))
  return { ok: true }
})
