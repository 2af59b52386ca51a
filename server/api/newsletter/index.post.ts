import { askToJoin } from '#domain/newsletter/consent'
import { recipientInput } from '#shared/schemas/mail'

export default defineRoute({
  access: 'public',
  summary: 'Ask to join the newsletter',
  description: 'The address gets a mail to confirm. The answer is the same for any address.',
  rateLimit: 'newsletter',
  body: recipientInput,
  repeat: 'harmless',
  handler({ event, db, body }) {
    askToJoin(db, { email: body.email, source: 'form', language: languageOf(event) })
    return { ok: true }
  },
})
