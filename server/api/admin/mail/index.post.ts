import { queueTestMail } from '#domain/mail/outbox'
import { recipientInput } from '#shared/schemas/mail'

export default guardedRoute('mail', async ({ event, db }) =>
  queueTestMail(db, (await parseBody(event, recipientInput)).email, languageOf(event)),
)
