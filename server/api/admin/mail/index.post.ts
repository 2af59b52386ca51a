import { queueTestMail } from '#domain/outbox/queue'
import { recipientInput } from '#shared/schemas/mail'

export default guardedRoute('mail', async ({ event, db }) => {
  const { email } = await parseBody(event, recipientInput)
  queueTestMail(db, email, languageOf(event))
  return { ok: true }
})
