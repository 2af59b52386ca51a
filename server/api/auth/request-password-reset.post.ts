import { requestPasswordReset } from '#domain/people/sign-in/passwords'
import { recipientInput } from '#shared/schemas/mail'

export default defineRoute({
  access: 'public',
  summary: 'Ask for a password link by mail',
  description: 'The answer is the same whether or not the account exists.',
  rateLimit: 'password',
  body: recipientInput,
  handler({ event, db, body }) {
    requestPasswordReset(db, body.email, languageOf(event))
    return { ok: true }
  },
})
