import { requestPasswordReset } from '#domain/people/sign-in/passwords'
import { recipientInput } from '#shared/schemas/mail'

export default defineRoute({
  access: 'public',
  rateLimit: 'password',
  body: recipientInput,
  handler({ event, db, body }) {
    requestPasswordReset(db, body.email, languageOf(event))
    return { ok: true }
  },
})
