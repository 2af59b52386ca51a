import { listMails } from '#domain/notifications/list'
import { outboxQuery } from '#shared/schemas/mail'

export default guardedRoute('mail', ({ event, db }) => {
  const query = parseQuery(event, outboxQuery)
  return listMails(db, query)
})
