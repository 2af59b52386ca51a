import { listOutbox } from '#domain/outbox/queue'
import { outboxQuery } from '#shared/schemas/mail'

export default guardedRoute('mail', ({ event, db }) =>
  listOutbox(db, parseQuery(event, outboxQuery)),
)
