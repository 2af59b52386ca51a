import { requestReset } from '#domain/accounts/addresses'
import { recipientInput } from '#shared/schemas/mail'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'password')
  requestReset(db, (await parseBody(event, recipientInput)).email, languageOf(event))
  return { ok: true }
})
