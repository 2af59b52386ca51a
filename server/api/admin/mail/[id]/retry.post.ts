import { retryMail } from '#domain/outbox/queue'

export default guardedRoute('mail', ({ event, db }) => retryMail(db, idParam(event)))
