import { queueTestMail } from '#domain/outbox/queue'
import { recipientInput } from '#shared/schemas/mail'

export default guardedRoute('mail', async ({ event, db }) =>
  queueTestMail(db, (await parseBody(event, recipientInput)).email, languageOf(event)),
)
