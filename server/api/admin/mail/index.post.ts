import { queueTestMail } from '#domain/outbox/queue'
import { recipientInput } from '#shared/schemas/mail'

export default defineRoute({
  access: 'mail',
  summary: 'Send a test mail',
  body: recipientInput,
  handler({ event, db, body }) {
    queueTestMail(db, body.email, languageOf(event))
    return { ok: true }
  },
})
