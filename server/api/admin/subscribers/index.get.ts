import { listSubscribers } from '#domain/newsletter/list'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'customers:read',
  summary: 'List those who may be sent the newsletter',
  query: listQuery,
  handler: ({ db, query }) => listSubscribers(db, query),
})
