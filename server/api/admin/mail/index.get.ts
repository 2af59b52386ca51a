import { listMails } from '#domain/notifications/list'
import { outboxQuery } from '#shared/schemas/mail'

export default defineRoute({
  access: 'mail',
  summary: 'List the outbox',
  query: outboxQuery,
  handler: ({ db, query }) => listMails(db, query),
})
