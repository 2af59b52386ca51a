import { listSessions } from '#domain/people/sign-in/sessions'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'account',
  summary: 'List your sessions',
  query: listQuery,
  handler: ({ event, db, query }) => listSessions(db, ownSession(event), query),
})
