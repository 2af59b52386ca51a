import { retryMail } from '#domain/outbox/queue'

export default guardedRoute('mail', ({ event, db }) => {
  const id = idParam(event)
  return retryMail(db, id)
})
