import { retryMail } from '#domain/mail/outbox'

export default guardedRoute('mail', ({ event, db }) => retryMail(db, idParam(event)))
